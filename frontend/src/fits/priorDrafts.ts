import type { Schema } from '../api/client';

type Prior = Schema<'Prior'>;
type Field = Exclude<keyof Prior, 'distribution'>;

/** The ways of stating a prior, each with the labels of its numbers. */
export const PRIOR_FORMS = {
  lognormal: { label: 'Lognormal, by mean and sd', distribution: 'lognormal', fields: { mean: 'Mean', sd: 'Sd' } },
  beta: { label: 'Beta, by mean and sd', distribution: 'beta', fields: { mean: 'Mean', sd: 'Sd' } },
  fixed: { label: 'Fixed value', distribution: 'fixed', fields: { value: 'Value' } },
  'lognormal-log': { label: 'Lognormal, by μ and σ', distribution: 'lognormal', fields: { mu: 'μ', sigma: 'σ' } },
  'beta-shape': { label: 'Beta, by α and β', distribution: 'beta', fields: { alpha: 'α', beta: 'β' } },
} as const satisfies Record<
  string,
  { label: string; distribution: Prior['distribution']; fields: Partial<Record<Field, string>> }
>;

export type PriorForm = keyof typeof PRIOR_FORMS;

/** A row of the editor. */
export interface PriorDraft {
  name: string;
  form: PriorForm;
  numbers: Partial<Record<Field, number | null>>;
}

export function fieldsOf(form: PriorForm): [Field, string][] {
  return Object.entries(PRIOR_FORMS[form].fields) as [Field, string][];
}

/** Exponents lie between 0 and 1, so they take a beta prior. */
export function isExponent(name: string): boolean {
  return /^(alpha\d+|(CPE|La)_?\d+_1|Zarc_?\d+_2)$/.test(name);
}

export function formsFor(name: string): PriorForm[] {
  return isExponent(name) ? ['beta', 'fixed', 'beta-shape'] : ['lognormal', 'fixed', 'lognormal-log'];
}

export function toDrafts(priors: Record<string, Prior>): PriorDraft[] {
  return Object.entries(priors).map(([name, { distribution, ...numbers }]) => {
    let form: PriorForm = distribution;
    if (numbers.mean == null && distribution !== 'fixed')
      form = distribution === 'beta' ? 'beta-shape' : 'lognormal-log';
    return { name, form, numbers };
  });
}

export function fromDrafts(drafts: PriorDraft[]): Record<string, Prior> {
  return Object.fromEntries(
    drafts.map(({ name, form, numbers }) => [
      name,
      {
        distribution: PRIOR_FORMS[form].distribution,
        ...Object.fromEntries(fieldsOf(form).map(([field]) => [field, numbers[field]])),
      },
    ]),
  );
}
