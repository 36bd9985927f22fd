export const CSS = `
.page { flex: 1; flex-direction: column; overflow: hidden; }
.header { height: 1; padding: 0 1; gap: 0 2; flex-shrink: 0; overflow: hidden; }
.brand { color: accent.primary; font-weight: bold; flex-shrink: 0; }
.host { flex-shrink: 0; max-width: 40%; }
.quiet { color: text.muted; }

Tabs, .fill { flex: 1; }
Panel::part(title) { font-weight: bold; }
ProgressBar { flex: 1; }

.main { flex: 1; flex-direction: column; }
.side { width: 34; flex-direction: column; flex-shrink: 0; overflow: hidden; }
.received { color: accent.primary; }
.sent { color: accent.tertiary; }

@media (max-width: 71) { .side { display: none; } }
@media (max-height: 21) { .busiest { display: none; } }
`;
