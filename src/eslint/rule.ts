/** Turns a search for one pitfall into an ESLint rule, worded from the catalogue. */
import type { TSESLint } from '@typescript-eslint/utils';
import { unreported } from '../diagnostics/listeners';
import { PITFALLS, type PitfallId } from '../pitfalls/catalogue';
import { FileAnalysis } from './analysis/file';
import type { Node } from './analysis/syntax';
import type { Edit } from './edits';

export interface Finding {
  readonly node: Node;
  /** What is wrong here. The catalogue's remedy follows it, unless `remedy` is given. */
  readonly detail?: string;
  readonly remedy?: string;
  /** Changes to offer, by their labels. */
  readonly suggestions?: Readonly<Record<string, Edit | undefined>>;
  /** A change that keeps the behaviour, and so may be applied unasked. */
  readonly fix?: Edit;
}

export type Search = (file: FileAnalysis) => Iterable<Finding>;
export type Searches = Readonly<Partial<Record<PitfallId, Search>>>;

export function ruleFor(
  id: PitfallId,
  search: Search,
): TSESLint.RuleModule<'found' | 'suggestion'> {
  const { title, explanation, remedy } = PITFALLS[id];
  return {
    meta: {
      type: id === 'legacy-api' ? 'suggestion' : 'problem',
      docs: { description: title },
      schema: [],
      fixable: 'code',
      hasSuggestions: true,
      messages: { found: '{{detail}} {{remedy}}', suggestion: '{{label}}' },
    },
    create: (context) => ({
      'Program:exit'() {
        // A constant that is used twice is still one mistake.
        const reported = new Set<string>();
        // The rules try the user's zone IDs and patterns on the library.
        const findings = unreported(() => [...search(FileAnalysis.of(context.sourceCode))]);
        for (const finding of findings) {
          const data = { detail: finding.detail ?? explanation, remedy: finding.remedy ?? remedy };
          const key = `${finding.node.range} ${data.detail}`;
          if (reported.has(key)) continue;
          reported.add(key);
          context.report({
            node: finding.node,
            messageId: 'found',
            data,
            fix: finding.fix,
            suggest: Object.entries(finding.suggestions ?? {}).flatMap(([label, fix]) =>
              fix === undefined ? [] : [{ messageId: 'suggestion' as const, data: { label }, fix }],
            ),
          });
        }
      },
    }),
  };
}
