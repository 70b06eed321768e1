package org.arcwise.circuit.general;

/** Circuits that the fit form offers. */
public enum Preset {
    SOFC("Solid oxide cell", "L0-R0-p(R1,CPE1)-G1-Ws1", "An anode arc, a Gerischer cathode and finite gas diffusion."),
    PEM(
            "PEM cell with an inductive loop",
            "L0-R0-p(R1,CPE1,R2-L1)",
            "A charge-transfer arc that curls below the axis at low frequency."),
    RANDLES("Randles", "R0-p(R1-W1,C1)", "Charge transfer and semi-infinite diffusion beside the double layer."),
    BATTERY(
            "Battery with a tail",
            "L0-R0-p(R1,CPE1)-p(R2,CPE2)-CPE3",
            "A surface-film arc, a charge-transfer arc and a diffusion tail of any slope."),
    BATTERY_THREE_ARCS(
            "Battery with three arcs and a tail",
            "L0-R0-p(R1,CPE1)-p(R2,CPE2)-p(R3,CPE3)-CPE4",
            "For sweeps that reach a megahertz, and for solid-state cells.");

    private final String title;
    private final String notation;
    private final String description;

    Preset(String title, String notation, String description) {
        this.title = title;
        this.notation = notation;
        this.description = description;
    }

    public String title() {
        return title;
    }

    public String notation() {
        return notation;
    }

    public String description() {
        return description;
    }
}
