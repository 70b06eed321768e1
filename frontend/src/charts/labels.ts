import { type Description, describeParameter } from '../ui/parameters';

/** Plotly reads labels as a kind of HTML and as templates, so whatever a user wrote goes through here. */
export function escapeLabel(text: string): string {
  return text.replace(/[&<>%$]/g, (character) => `&#${character.charCodeAt(0)};`);
}

/** A parameter's symbol as it is printed: italic, with an upright subscript. */
export function parameterLabel(name: string, quantity?: Description): string {
  const { symbol, subscript } = describeParameter(name, quantity);
  if (symbol.length > 1) return escapeLabel(name);
  return `<i>${escapeLabel(symbol)}</i>${subscript && `<sub>${escapeLabel(subscript)}</sub>`}`;
}

/** "label (unit)", with the unit's exponents raised. */
export function axisTitle(label: string, unit: string): string {
  return unit ? `${label} (${unit.replace(/\^\(([^)]+)\)|\^([^·/ ]+)/g, '<sup>$1$2</sup>')})` : label;
}
