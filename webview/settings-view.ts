import type { FitForm } from '../src/extension/messages';
import type { FitOptions } from '../src/options/options';
import type { Result } from '../src/result/result';
import { folded } from './blocks';
import { h } from './dom';
import { send } from './host';
import { optionControl, type OptionControl } from './option-controls';
import { PriorForm } from './prior-form';
import { button } from './toolkit';

type Name = Exclude<keyof FitOptions, 'prior'>;

/** The model, sampler and prior, folded away until asked for. */
export class SettingsView {
  readonly element: HTMLDetailsElement;
  private readonly controls = new Map<Name, OptionControl>();
  private readonly prior = new PriorForm();

  constructor({ specs }: FitForm) {
    const row = (...names: Name[]): HTMLElement =>
      h(
        'div',
        { class: 'form' },
        ...names.map((name) => {
          const control = optionControl(
            name,
            specs[name],
            name === 'reference' ? 'all pairs' : undefined,
          );
          this.controls.set(name, control);
          return control.element;
        }),
      );
    const content = [
      row('kappa', 'level', 'reference', 'orientation', 'overlap'),
      row(
        'sampler',
        'chains',
        'draws',
        'seed',
        'thin',
        'burnIn',
        'kappaStart',
        'gibbsWStart',
        'gibbsTerms',
      ),
      this.prior.element,
      button('Reset all options', () => send({ type: 'reset' })),
    ];
    this.element = folded('settings', 'Model, sampler and prior', () => content);
  }

  holds(name: string): boolean {
    return name === 'prior' || this.controls.has(name as Name);
  }

  show({ choices, defaults }: FitForm, result: Result | undefined): void {
    const used: Partial<Record<Name, unknown>> = result
      ? {
          ...result.sampler,
          sampler: result.sampler.name,
          level: result.model.level,
          orientation: result.model.orientation,
          kappa: defaults.kappa,
          overlap: Boolean(result.overlaps),
        }
      : defaults;
    const sampler = choices.sampler ?? used.sampler ?? 'exact';
    for (const [name, control] of this.controls) {
      control.show(
        choices[name],
        used[name],
        name === 'reference' ? (result?.groups.map((group) => group.name) ?? []) : undefined,
      );
      const applies = name.startsWith('gibbs')
        ? sampler === 'gibbs'
        : !['burnIn', 'kappaStart'].includes(name) || sampler !== 'exact';
      control.element.hidden = !applies;
    }
    this.prior.show(choices.prior ?? [], result);
  }
}
