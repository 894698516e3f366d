/** @jsxImportSource preact */
import type { VNode } from 'preact';
import { labelOf } from '../effects/labelOf';
import { statusOf, type Status } from '../effects/statusOf';
import type { Effect } from '../effects/types';
import { groupBy } from '../groupBy';
import { useOverlay } from '../panel/hooks';
import { Icon } from '../panel/widgets';
import type { Row } from './arrangeRows';
import { EffectDetails } from './EffectDetails';

interface EffectRowProps {
  row: Row;
  isSelected: boolean;
  onActivate(row: Row): void;
}

const MAX_EXCERPT = 40;

function statusOfAll(effects: readonly Effect[]): Status {
  const statuses = effects.map(statusOf);
  const byPhase = groupBy(statuses, ({ phase }) => phase);
  if (statuses.every(({ text }) => text === statuses[0]!.text)) return statuses[0]!;
  const words = {
    done: effects[0]!.kind === 'reveal' ? 'revealed' : 'passed',
    active: 'under way',
    waiting: 'waiting',
    off: 'not rendered',
  };
  const counts = Object.entries(words).flatMap(([phase, word]) => {
    const some = byPhase.get(phase as Status['phase']);
    return some ? [`${some.length} ${word}`] : [];
  });
  return {
    phase: (['active', 'waiting', 'done'] as const).find((phase) => byPhase.has(phase)) ?? 'off',
    text: counts.join(', '),
  };
}

function labelOfGroup(effects: readonly Effect[]): string {
  const { name, options } = effects[0]!;
  const selector = [options.elements, options.points].find((given) => typeof given === 'string');
  return name ?? selector ?? labelOf(effects[0]!);
}

/** Its first words tell one `li.card` from the next. */
function excerptOf({ element }: Effect): string {
  if (!element) return '';
  const texts = element.ownerDocument.createTreeWalker(element, NodeFilter.SHOW_TEXT);
  let excerpt = '';
  while (excerpt.length < MAX_EXCERPT && texts.nextNode()) {
    if (!/^(script|style)$/.test(texts.currentNode.parentElement!.localName))
      excerpt = `${excerpt} ${texts.currentNode.nodeValue}`.replace(/\s+/g, ' ').trim();
  }
  return excerpt.length > MAX_EXCERPT ? `${excerpt.slice(0, MAX_EXCERPT)}…` : excerpt;
}

export function EffectRow({ row, isSelected, onActivate }: EffectRowProps): VNode {
  const { live } = useOverlay();
  const { key, effects, problems, isOpen, isMember } = row;
  const [effect] = effects as [Effect];
  const isGroup = isOpen !== undefined;
  const { phase, text } = statusOfAll(effects);
  const hints = isOpen ? [] : live.hintsOf(effect).map((message) => ({ code: 'hint', message }));
  return (
    <li
      data-key={key}
      data-phase={problems.length ? 'problem' : phase}
      class={isGroup ? 'group' : isMember ? 'member' : ''}
    >
      <button class="effect" aria-expanded={isOpen ?? isSelected} onClick={() => onActivate(row)}>
        <code class="kind">{effect.kind}</code>{' '}
        <span class="inline">
          <b class="clipped">{isGroup ? labelOfGroup(effects) : labelOf(effect)}</b>{' '}
          <span class="excerpt clipped">{isGroup ? `× ${effects.length}` : excerptOf(effect)}</span>
          {isGroup && <Icon name={isOpen ? 'down' : 'right'} />}
        </span>{' '}
        <span class="state">{text}</span>
      </button>
      <div class="problems">
        {[...problems, ...hints].map(({ code, message }) => (
          <p class={code === 'hint' ? 'notice hint' : 'notice problem'}>
            <code>{code}</code>: <span>{message}</span>
          </p>
        ))}
      </div>
      {isSelected && <EffectDetails effect={effect} />}
    </li>
  );
}
