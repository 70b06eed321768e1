package org.arcwise.health.conditions;

/** What the logarithm of a resistance is taken to be straight in. */
public enum LawForm {
    /** In 1/kT. The slope is the activation energy in eV. */
    ARRHENIUS,
    /** In the condition's logarithm. The slope is the exponent. */
    POWER,
    /** In the condition itself, where that reaches zero or changes its sign. The slope is a share for each unit. */
    LINEAR
}
