/**
 * Has intl-messageformat walk an argument and its branches.
 *
 * Only its `formatToParts` is used, and only with selects and plain arguments: its constructor and
 * its plurals need the host's `Intl` even when given other formatters, and its parser knows
 * neither `choice` nor ICU's errors. So a plural is a select on the branch that our rules pick.
 */
import { formatToParts } from 'intl-messageformat';
import type { Argument, Piece } from '../../../core/icu-message/syntax';

type Elements = Parameters<typeof formatToParts>[0];
type Element = Elements[number];

/** Asked in the message's order, and only along the branches that are taken. */
export interface Visitor<Part extends object> {
  /** The start or the end of an argument's text. */
  edge(argument: Argument, isEnd: boolean): Part;
  /** The index of the branch to take, or null to ask for the argument's `value` instead. */
  branch(argument: Argument): number | null;
  value(argument: Argument): Part;
  /** The `#` in a branch of `plural`. */
  number(plural: Argument): Part;
}

type Question = <Part extends object>(visitor: Visitor<Part>) => Part | string;

interface Tree {
  readonly elements: Elements;
  /** An element's variable is its question's index. */
  readonly questions: readonly Question[];
}

/** intl-messageformat's element types. */
const [LITERAL, ARGUMENT, SELECT] = [0, 1, 5];

const trees = /* @__PURE__ */ new WeakMap<Argument, Tree>();

export function walkArgument<Part extends object>(
  argument: Argument,
  visitor: Visitor<Part>,
): (string | Part)[] {
  let tree = trees.get(argument);
  if (tree === undefined) trees.set(argument, (tree = treeOf(argument)));
  const { elements, questions } = tree;
  const answers = new Proxy(
    {},
    { has: () => true, get: (_, variable) => questions[Number(variable)](visitor) },
  );
  const unused = undefined as never;
  return formatToParts<Part>(elements, [], unused, unused, answers).map(({ value }) => value);
}

function treeOf(argument: Argument): Tree {
  const questions: Question[] = [];
  const asking = (question: Question, type: number = ARGUMENT): Element =>
    ({ type, value: String(questions.push(question) - 1) }) as Element;
  const elementsOf = (pieces: readonly Piece[], parent?: Argument): Elements =>
    pieces.flatMap((piece): Elements => {
      if (typeof piece === 'string') return [{ type: LITERAL, value: piece } as Element];
      if (piece === null) return [asking((visitor) => visitor.number(parent as Argument))];
      const branches = piece.branches.map((branch) => ({
        value: elementsOf(branch.pieces, piece),
      }));
      const options = {
        ...branches,
        other: { value: [asking((visitor) => visitor.value(piece))] },
      };
      return [
        asking((visitor) => visitor.edge(piece, false)),
        {
          ...asking((visitor) => String(visitor.branch(piece)), SELECT),
          options,
        } as unknown as Element,
        asking((visitor) => visitor.edge(piece, true)),
      ];
    });
  return { elements: elementsOf([argument]), questions };
}
