package org.arcwise.circuit.general;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.random.RandomGenerator;
import org.arcwise.circuit.general.Block.Group;
import org.arcwise.circuit.general.Block.Leaf;
import org.arcwise.circuit.model.CircuitModel;
import org.arcwise.circuit.model.Column;
import org.arcwise.circuit.model.Parameter;
import org.arcwise.circuit.model.Relaxation;
import org.arcwise.circuit.model.Response;
import org.arcwise.spectrum.Spectrum;

/** Any circuit, set up for one spectrum. */
final class GeneralModel implements CircuitModel {
    private final Block circuit;
    private final Spectrum spectrum;
    private final Scales scales;
    private final BlockOrder order;
    private final List<Parameter> parameters;
    private final List<Column> columns = new ArrayList<>();
    private final List<Relaxation> relaxations = new ArrayList<>();

    GeneralModel(Block circuit, Spectrum spectrum) {
        this.circuit = circuit;
        this.spectrum = spectrum;
        scales = Scales.of(spectrum);
        order = new BlockOrder(circuit);
        parameters = scales.parameters(circuit);
        for (int k = 0; k < parameters.size(); k++) {
            int position = k;
            columns.add(new Column(parameters.get(k).name(), parameters.get(k).unit(), values -> values[position]));
        }
        circuit.inSeries().stream().filter(block -> !block.isWiring()).forEach(this::addRelaxations);
        columns.addAll(Limits.columns(circuit));
    }

    private void addRelaxations(Block block) {
        if (block instanceof Leaf leaf && leaf.element().hasTau()) {
            relaxations.add(new Relaxation(leaf.name(), leaf.parameterNames().get(1), leaf.parameterNames()));
        } else if (block instanceof Group group) {
            TimeConstant.of(group)
                    .filter(tau -> group.parts().contains(tau.reactive()) && !isTail(group, tau.reactive()))
                    .ifPresent(tau -> addRelaxation(group, tau));
            group.parts().forEach(this::addRelaxations);
        }
    }

    private static boolean isTail(Group group, Leaf leaf) {
        return !group.parallel() && leaf.element().blocksDirectCurrent();
    }

    private void addRelaxation(Group group, TimeConstant tau) {
        Leaf resistor = tau.resistor();
        if (resistor != null) {
            String name = "tau_" + tau.reactive().name();
            columns.add(new Column(name, "s", tau::seconds));
            List<String> described = new ArrayList<>(List.of(name, resistor.name()));
            described.addAll(tau.reactive().parameterNames());
            relaxations.add(new Relaxation(group.toString(), name, described));
        }
    }

    @Override
    public List<Parameter> parameters() {
        return parameters;
    }

    @Override
    public List<Column> columns() {
        return columns;
    }

    @Override
    public List<Relaxation> relaxations() {
        return relaxations;
    }

    @Override
    public List<String> redundantColumns(Set<String> known) {
        return Redundancy.among(columns, circuit, known);
    }

    @Override
    public Response response(double[] frequencyHz) {
        return BlockResponse.of(circuit, Axis.ofFrequencies(frequencyHz));
    }

    @Override
    public List<double[]> starts(RandomGenerator random) {
        return order.prepared(new StartSearch(circuit, spectrum, scales).starts(random));
    }

    @Override
    public List<double[]> variations(double[] best, RandomGenerator random) {
        return order.prepared(new StartSearch(circuit, spectrum, scales).variations(best, random));
    }

    @Override
    public boolean order(double[] values, int[] source) {
        return order.order(values, source);
    }
}
