/** A package that an app need not have installed. */
export interface OptionalPackage {
  /** As npm knows it. */
  readonly name: string;
  /** What needs it, as the subject of a sentence: `'Shader'`. */
  readonly neededBy: string;
  /** What to give to `npm install`. @default the name */
  readonly install?: string;
}

const NOT_FOUND = /^(ERR_)?MODULE_NOT_FOUND$/;

/**
 * Makes the `catch` handler for the import of an optional package, whose error then names the command that installs
 * it. Put the `catch` straight on the `import`, which also lets a bundler do without the package.
 */
export function explainImportError({ name, neededBy, install = name }: OptionalPackage): (cause: unknown) => never {
  return (cause) => {
    const { code, message } = cause as { code?: unknown; message?: unknown };
    const isMissing = NOT_FOUND.test(String(code)) && String(message).includes(`'${name}`);
    const problem = isMissing
      ? `is not installed. Run: npm install ${install}`
      : `failed to load: ${String(message ?? cause).split('\n')[0]}`;
    throw new Error(`${neededBy} needs the package ${name}, which ${problem}`, { cause });
  };
}
