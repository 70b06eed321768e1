export const EVIDENCE_MEANS =
  'How well a circuit predicts the spectrum, less a price for each value that had to be tuned, against the best one. A gap under 5 says little.';
