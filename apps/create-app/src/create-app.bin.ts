#!/usr/bin/env node
process.env.NODE_ENV ??= 'production';
const { createApp } = await import('./create-app.js');

await createApp(process.argv.slice(2)).catch((error: Error) => {
  console.error(`create-tessera-app: ${error.message}`);
  process.exitCode = 1;
});

export {};
