const NOT_FOUND = /^(ERR_)?MODULE_NOT_FOUND$/;

/** Only one release of three.js is supported, and it draws through `webgpu`. */
const TO_INSTALL: Readonly<Record<string, string>> = { three: 'three@0.187 webgpu' };

/** The error for an optional package that did not load. */
export function loadFailure(name: string, purpose: string, cause: unknown): Error {
  const { code, message } = cause as { code?: unknown; message?: unknown };
  const isMissing = NOT_FOUND.test(String(code)) && String(message).includes(`'${name}`);
  const problem = isMissing
    ? `is not installed. Run: npm install ${TO_INSTALL[name] ?? name}`
    : `failed to load: ${String(message ?? cause).split('\n')[0]}`;
  return new Error(`${purpose} needs the package ${name}, which ${problem}`, { cause });
}

/**
 * Loads an optional package. If it is not installed, the error names the command that installs it.
 * @param name The package, as npm knows it.
 * @param purpose What needs it, as the subject of a sentence: `'Shader'`.
 * @param load Imports it. The caller spells the name out there, so that types and bundlers can follow it.
 */
export async function loadOptional<Module>(
  name: string,
  purpose: string,
  load: () => Promise<Module>,
): Promise<Module> {
  try {
    return await load();
  } catch (cause) {
    throw loadFailure(name, purpose, cause);
  }
}
