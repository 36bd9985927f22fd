import { render } from 'tessera-tui';
import { App } from './app.js';

render(<App />);
