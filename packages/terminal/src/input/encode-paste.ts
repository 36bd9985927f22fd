/** What a terminal sends for a paste. Without ESC, the text cannot end the brackets early and go on as keys. */
export function encodePaste(text: string, isBracketed: boolean): string {
  const typed = text.replace(/\r?\n/g, '\r');
  return isBracketed ? `\x1b[200~${typed.replaceAll('\x1b', '')}\x1b[201~` : typed;
}
