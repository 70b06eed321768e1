package org.arcwise.circuit.notation;

/** Circuits that the fit form offers. */
public enum Preset {
    SOFC("Solid oxide cell", "L0-R0-p(R1,CPE1)-G1-Ws1", "An anode arc, a Gerischer cathode and finite gas diffusion."),
    PEM(
            "PEM cell with an inductive loop",
            "L0-R0-p(R1,CPE1,R2-L1)",
            "A charge-transfer arc that curls below the axis at low frequency."),
    POROUS_ANODE(
            "Porous SOFC anode",
            "L0-R0-TLM1-p(R1,CPE1)",
            "Ion transport and reaction through a cermet's depth, then gas conversion."),
    CATALYST_LAYER(
            "PEM catalyst layer",
            "L0-R0-TLM1-Ws1",
            "Proton transport and reaction in the catalyst layer, then gas diffusion."),
    RANDLES("Randles", "R0-p(R1-W1,C1)", "Charge transfer and semi-infinite diffusion beside the double layer."),
    BATTERY(
            "Battery with a tail",
            "L0-R0-p(R1,CPE1)-p(R2,CPE2)-p(R3,CPE3)-p(R4,CPE4)-W1",
            "Four arcs and diffusion: enough for liquid and solid-state cells swept to a megahertz."),
    SIMPLE_BATTERY(
            "Simple battery",
            "L0-R0-p(R1,CPE1)-p(R2,CPE2)-CPE3",
            "A surface-film arc, a charge-transfer arc and a tail of any slope, for narrower sweeps.");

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
