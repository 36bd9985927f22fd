// Assignability is the wrong question for two releases: it lets an optional prop vanish, and refuses a result that has
// gained a member or a class that has a private one. So this walks both types together, and knows who makes each value.
import { IndexKind, ModifierFlags, SignatureKind, SymbolFlags, TypeFlags } from 'typescript/sync';

/**
 * @typedef {import('typescript/sync').Type} Type
 * @typedef {import('typescript/sync').Symbol} Member
 * @typedef {import('typescript/sync').Signature} Signature
 * @typedef {'in' | 'out'} Way `in` is a value that a program gives Tessera, and `out` one that it gets.
 * @typedef {{ text: string, unlessHandle?: number[] }} Cause It is no break if one of those types is a handle.
 * @typedef {{ path: string, cause: Cause }} Break
 */

/** @type {(text: string) => Break[]} */
const broken = (text) => [{ path: '', cause: { text } }];
/** @type {(step: string, breaks: Break[]) => Break[]} */
const below = (step, breaks) => breaks.map(({ path, cause }) => ({ path: step + path, cause }));
/** @type {(type: Type) => readonly Type[]} */
const choicesOf = (type) => (type.isUnionType() ? type.getTypes() : [type]);
/** @type {(member: Member) => boolean} */
const isOptional = (member) => Boolean(member.flags & SymbolFlags.Optional);
/**
 * Whether a member comes from a type in which all is optional, as in a style. Tessera hands those out only to have
 * them passed on, so they may take more, like any other input.
 * @type {(member: Member) => boolean}
 */
const isSetting = (member) => {
  const siblings = isOptional(member) ? [...(member.getParent()?.getMembers().values() ?? [])] : [member];
  return siblings.every((each) => isOptional(each) || each.flags & SymbolFlags.TypeParameter);
};
/** @type {(type: Type) => boolean} */
const isGeneric = (type) =>
  Boolean(type.flags & TypeFlags.Instantiable && !type.isTemplateLiteralType()) ||
  (type.isIntersectionType() && type.getTypes().some(isGeneric));
/** @type {(type: Type) => boolean} */
const isObject = (type) => type.isObjectType() || (type.isIntersectionType() && type.getTypes().every(isObject));
/** @type {(type: Type) => number} The same for all instances of a generic type. */
const identityOf = (type) => (type.isTypeReference() ? type.getTarget() : type).id;
/** @type {(type: Type) => boolean} Whether it is a class or interface of the language's or of a dependency's. */
const isForeign = (type) => {
  const symbol = type.getSymbol();
  const isNamed = symbol !== undefined && symbol.flags & (SymbolFlags.Class | SymbolFlags.Interface);
  return Boolean(isNamed) && !/\/dist\/types\/(?!.*node_modules)/.test(symbol?.declarations[0].path ?? '');
};
/** @type {(member: Member) => boolean} */
const isPrivate = ({ name, valueDeclaration, flags }) => {
  if (/^(__)?#/.test(name) || flags & SymbolFlags.Prototype) return true;
  const declaration = /** @type {{ modifierFlags?: number } | undefined} */ (valueDeclaration?.resolve());
  return Boolean((declaration?.modifierFlags ?? 0) & ModifierFlags.Private);
};

/** @type {(breaks: Break[]) => number} Those that may yet be excused only settle a tie. */
const weightOf = (breaks) => breaks.reduce((sum, { cause }) => sum + (cause.unlessHandle ? 0.001 : 1), 0);

/**
 * The outcome of the candidate that fits best.
 * @template Candidate
 * @param {readonly Candidate[]} candidates
 * @param {(candidate: Candidate) => Break[]} compare
 * @returns {Break[] | undefined}
 */
function bestOf(candidates, compare) {
  let best;
  for (const candidate of candidates) {
    const breaks = compare(candidate);
    if (best === undefined || weightOf(breaks) < weightOf(best)) best = breaks;
    if (best.length === 0) break;
  }
  return best;
}

/** Finds the changes between released types and today's that would stop a program from compiling. */
export class TypeComparer {
  #checker;
  /** @type {Break[]} */
  #breaks = [];
  /** @type {Map<string, Break[]>} */
  #compared = new Map();
  /** @type {Map<number, Way[]>} The ways in which each released type has been met. */
  #ways = new Map();
  /** @type {Set<number>} Objects with methods that Tessera makes, such as a `Key`. Programs only hand them back. */
  #handles = new Set();

  /** @param {import('typescript/sync').Checker} checker */
  constructor(checker) {
    this.#checker = checker;
  }

  /** @type {(name: string, old: Type, now: Type) => void} */
  compareValue(name, old, now) {
    this.#breaks.push(...below(name, this.#compare(old, now, 'out')));
  }

  /** @type {(name: string, old: Type, now: Type) => void} A type that no value has used is one that programs fill in. */
  compareType(name, old, now) {
    for (const way of new Set(this.#ways.get(identityOf(old)) ?? /** @type {Way[]} */ (['in'])))
      this.#breaks.push(...below(name, this.#compare(old, now, way)));
  }

  /** Each cause once, under the shortest path that leads to it. */
  problems() {
    const longestFirst = this.#breaks
      .filter(({ cause }) => !cause.unlessHandle?.some((type) => this.#handles.has(type)))
      .sort((a, b) => b.path.length - a.path.length);
    return [...new Set(new Map(longestFirst.map(({ path, cause }) => [cause, `${path} ${cause.text}.`])).values())];
  }

  /** @type {(old: Type, now: Type, way: Way) => Break[]} */
  #compare(old, now, way) {
    if (old.id === now.id) return [];
    const key = `${old.id} ${now.id} ${way}`;
    let breaks = this.#compared.get(key);
    if (breaks === undefined) {
      this.#compared.set(key, []);
      this.#ways.set(identityOf(old), [...(this.#ways.get(identityOf(old)) ?? []), way]);
      const all = this.#compareChoices(old, now, way);
      // One cause can be reached by very many paths.
      breaks = [...new Map(all.toReversed().map((each) => [each.cause, each])).values()];
      this.#compared.set(key, breaks);
    }
    return breaks;
  }

  /** @type {(old: Type, now: Type, way: Way) => Break[]} */
  #compareChoices(old, now, way) {
    const checker = this.#checker;
    // A released program passes nothing for a type parameter that is new, and so gets its default.
    const byDefault = now.isTypeParameter() && !isGeneric(old) ? now.getDefault() : undefined;
    if (byDefault) return this.#compare(old, byDefault, way);
    if (now.isErrorType() && !old.isErrorType()) return broken('has a type that cannot be resolved');
    if (way === 'out' && old.flags & TypeFlags.Void) return [];
    if (isObject(old) && isObject(now)) return this.#compareObjects(old, now, way);
    const [given, taken] = way === 'in' ? [old, now] : [now, old];
    const takers = choicesOf(taken);
    if (taken.flags & (TypeFlags.AnyOrUnknown | TypeFlags.Void)) return [];
    /** @type {(types: readonly Type[]) => string} */
    const names = (types) => types.map((type) => checker.typeToString(type)).join(' | ');

    /** @type {Type[]} */
    const unfit = [];
    const breaks = choicesOf(given).flatMap((choice) => {
      if (takers.some(({ id }) => id === choice.id)) return [];
      // The two releases' type parameters are unrelated, so the released programs are what checks these.
      if (isGeneric(choice) && takers.some(isGeneric)) return [];
      if (isObject(choice)) {
        const alike = takers.filter((taker) => identityOf(taker) === identityOf(choice));
        const best = bestOf(alike.length > 0 ? alike : takers.filter(isObject), (taker) =>
          way === 'in' ? this.#compare(choice, taker, way) : this.#compare(taker, choice, way),
        );
        if (best) return best;
      }
      const isNewName = way === 'out' && choice.isStringLiteralType() && takers.some((each) => each.isLiteralType());
      if (!isNewName && !checker.isTypeAssignableTo(choice, taken)) unfit.push(choice);
      return [];
    });
    if (unfit.length > 0) breaks.push(...broken(`${way === 'in' ? 'no longer takes' : 'may now be'} ${names(unfit)}`));
    // A program may compare a result with any of its names.
    const lost = way === 'out' ? takers.filter((each) => each.isStringLiteralType()) : [];
    const gone = lost.filter((each) => !checker.isTypeAssignableTo(each, now));
    return gone.length > 0 ? [...breaks, ...broken(`can no longer be ${names(gone)}`)] : breaks;
  }

  /** @type {(old: Type, now: Type, way: Way) => Break[]} */
  #compareObjects(old, now, way) {
    const checker = this.#checker;
    const [given, taken] = way === 'in' ? [old, now] : [now, old];
    const isTuple = old.isTupleType() || now.isTupleType();
    if (!isTuple && !isForeign(old) && !isForeign(now)) {
      return [
        ...this.#compareMembers(old, now, way),
        ...this.#compareCalls(old, now, way, SignatureKind.Call),
        ...this.#compareCalls(old, now, way, SignatureKind.Construct),
      ];
    }
    // A component's type argument is its props, which travel the other way.
    if (old.getCallSignatures().length > 0) return this.#compareCalls(old, now, way, SignatureKind.Call);
    if (old.isTypeReference() && now.isTypeReference()) {
      const [before, after] = [checker.getTypeArguments(old), checker.getTypeArguments(now)];
      const isLooserArray = checker.isArrayType(given) && taken.getSymbol()?.name === 'ReadonlyArray';
      const isLongerTuple = way === 'out' && old.isTupleType() && now.isTupleType() && after.length >= before.length;
      if (identityOf(old) === identityOf(now) || isLooserArray || isLongerTuple)
        return before.flatMap((type, at) => below(`<${at}>`, this.#compare(type, after[at], way)));
    }
    if (checker.isTypeAssignableTo(given, taken)) return [];
    return broken(`was ${checker.typeToString(old)}, and is now ${checker.typeToString(now)}`);
  }

  /** @type {(type: Type) => Map<string, { member: Member, type: Type }>} */
  #membersOf(type) {
    const isClass = Boolean((type.getSymbol()?.flags ?? 0) & SymbolFlags.Class);
    const members = this.#checker.getPropertiesOfType(type).filter((member) => !(isClass && isPrivate(member)));
    const types = members.length > 0 ? this.#checker.getTypeOfSymbol(members) : [];
    // A key that is a symbol has the compiler's number for it at its end.
    return new Map(members.map((member, at) => [member.name.replace(/@\d+$/, ''), { member, type: types[at] }]));
  }

  /** @type {(old: Type, now: Type, way: Way) => Break[]} */
  #compareMembers(old, now, way) {
    const [before, after] = [this.#membersOf(old), this.#membersOf(now)];
    const required = [...before.values()].filter(({ member }) => !isOptional(member));
    /** @type {(type: Type) => boolean} */
    const isMethod = (type) => type.isObjectType() && type.getCallSignatures().length > 0;
    if (way === 'out' && required.some(({ type }) => isMethod(type))) this.#handles.add(identityOf(old));
    /** @type {(breaks: Break[]) => Break[]} */
    const unlessHandle = (breaks) =>
      breaks.map(({ path, cause }) => ({
        path,
        cause: { ...cause, unlessHandle: [identityOf(old), ...(cause.unlessHandle ?? [])] },
      }));

    const breaks = [...before].flatMap(([name, { member, type }]) => {
      const kept = after.get(name);
      if (kept === undefined) return below(`.${name}`, broken('is gone'));
      if (way === 'in' && isOptional(member) && !isOptional(kept.member))
        return below(`.${name}`, broken('is now required'));
      const inner = below(`.${name}`, this.#compare(type, kept.type, way === 'out' && isSetting(member) ? 'in' : way));
      return way === 'in' && !isOptional(member) && isMethod(type) ? unlessHandle(inner) : inner;
    });
    for (const [name, { member }] of way === 'in' ? after : [])
      if (!before.has(name) && !isOptional(member))
        breaks.push(...unlessHandle(below(`.${name}`, broken('is new, and required'))));

    const [index, keptIndex] = [old, now].map((type) => this.#checker.getIndexTypeOfType(type, IndexKind.String));
    if (index) breaks.push(...below('[key]', keptIndex ? this.#compare(index, keptIndex, way) : broken('is gone')));
    return breaks;
  }

  /** @type {(old: Type, now: Type, way: Way, kind: SignatureKind) => Break[]} */
  #compareCalls(old, now, way, kind) {
    const overloads = this.#checker.getSignaturesOfType(now, kind);
    return this.#checker
      .getSignaturesOfType(old, kind)
      .flatMap(
        (signature) =>
          bestOf(overloads, (overload) => this.#compareSignatures(signature, overload, way)) ??
          broken('can no longer be called'),
      );
  }

  /** @type {(signature: Signature) => number} */
  #leastArguments(signature) {
    return signature.getParameters().filter(({ valueDeclaration }) => {
      const parameter = /** @type {import('typescript/ast').ParameterDeclaration} */ (valueDeclaration?.resolve());
      return parameter && !parameter.questionToken && !parameter.dotDotDotToken;
    }).length;
  }

  /** @type {(old: Signature, now: Signature, way: Way) => Break[]} */
  #compareSignatures(old, now, way) {
    const checker = this.#checker;
    const breaks = old.getParameters().flatMap(({ name }, at) => {
      if (at >= now.parameters.length && !now.hasRestParameter) return below(`(${name})`, broken('is gone'));
      const [before, after] = [checker.getParameterType(old, at), checker.getParameterType(now, at)];
      const step = name.startsWith('__') ? `(argument ${at + 1})` : `(${name})`;
      return below(step, this.#compare(before, after, way === 'in' ? 'out' : 'in'));
    });
    if (way === 'out' && this.#leastArguments(now) > this.#leastArguments(old))
      breaks.push(...broken('needs more arguments'));
    return [...breaks, ...below('()', this.#compare(old.getReturnType(), now.getReturnType(), way))];
  }
}
