import { useSearchParams } from 'react-router';

type Changes = Record<string, string | number | null | undefined>;

/**
 * The query parameters as a page's state, so that a link shows a colleague the same view. A change leaves the other
 * parameters alone, and an empty value removes its own.
 */
export function useAddress(): [URLSearchParams, (changes: Changes) => void] {
  const [parameters, setParameters] = useSearchParams();
  const change = (changes: Changes) => {
    const next = new URLSearchParams(window.location.search);
    for (const [name, value] of Object.entries(changes)) {
      if (value == null || value === '') next.delete(name);
      else next.set(name, String(value));
    }
    setParameters(next, { replace: true, preventScrollReset: true });
  };
  return [parameters, change];
}
