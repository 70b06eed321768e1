import { formatNumber } from './format';
/** Explanations of the terms that stand on more than one page. */
export const glossary = {
  interval: 'Given the circuit and the data, the true value lies in this range with a probability of 95 %.',
  posterior: 'The values that are plausible once the spectrum has been seen, and how plausible each is.',
  prior: 'What is assumed of a parameter before the spectrum is seen. The defaults are wide and scaled from the data.',
  vb: 'Variational Bayes: a fast approximation of the posterior, which checks its own accuracy.',
  mcmc: 'Markov chain Monte Carlo: slower, and exact when it converges.',
  meanField: 'The method of Žnidarič et al. It ignores correlations, so its intervals are too narrow.',
  undetermined:
    'The spectrum does not settle this value: the prior or the edge of the frequency range decides it. Do not quote it.',
  kramersKronig: 'The Kramers-Kronig check tells whether the cell was steady and linear during the sweep.',
  baseline:
    'The measurements that later ones are compared with: the first sound one and up to four that agree with it, unless you pick others.',
  currentRate: 'The rate since the last step or knee, as a share of the level at the start of the series.',
  peakFrequency: '1/(2πτ), where τ is the time constant: the frequency at which the arc has its top.',
  changeProbability:
    'The probability of a move by more than the stack’s threshold. From 50 % a measurement is to be watched, and from 95 % it is changed.',
  misfit: 'The typical distance between a measured point and the fitted curve, as a share of |Z|.',
} as const;

export function areaSpecificMeans(areaPerCellCm2: number | null | undefined): string {
  return `Area-specific: times the active area over the number of cells measured, here ${formatNumber(areaPerCellCm2)} cm².`;
}
