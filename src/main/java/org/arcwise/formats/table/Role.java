package org.arcwise.formats.table;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** What a column holds, and the names it goes by: lower case, with only letters, digits, primes and bars. */
public enum Role {
    FREQUENCY(
            plain(
                    "f freq frq frequency frequencies zfreq zfrequency frequenz frequence fréquence frecuencia frequenza"
                            + " frequentie частота 频率 周波数 actfreq actfrequency measfreq appliedfrequency actualfrequency testfrequency")),
    ANGULAR_FREQUENCY(plain("omega ω angularfrequency angularfreq angfreq kreisfrequenz")),
    REAL(ofImpedance(
            "re real realpart realteil realcomponent partieréelle partereal 实部",
            "z' z'a zs' impedance' zprime zp zr impedancer zrealpart")),
    IMAGINARY(
            ofImpedance(
                    "im img imag imaginary imagpart imaginarypart imaginarycomponent imaginärteil imaginaerteil partieimaginaire"
                            + " parteimaginaria 虚部",
                    "z'' z''b zs'' impedance'' zbis zdoubleprime zprimeprime zpp zi zj impedancei reactance |zim| |imz| |zimag|")),
    MODULUS(ofImpedance(
            "mod modulus module mag magn magnitude abs absolute betrag", "|z| |zs| |impedance| impedance impedanz")),
    PHASE(ofImpedance("phase phz ph phi theta angle arg phaseangle phaseshift phasenwinkel φ θ фаза 相位", "")),
    TIME(plain("time elapsedtime elapsed zeit timestamp datetime date measuredat starttime")),
    CURRENT(plain("idc current dccurrent strom")),
    VOLTAGE(plain("vdc edc udc ewe ecell estack voltage dcvoltage cellvoltage stackvoltage potential spannung")),
    TEMPERATURE(plain("temp temperature temperatur celltemp celltemperature")),
    SWEEP(plain("cyclenumber cycle loopindex loop segment sweep sweepindex sweepnumber scan scannumber spectrum"
            + " spectrumid run repeat chunk channel cell sample")),
    OTHER(Set.of());

    private static final Map<String, Role> BY_NAME = Arrays.stream(values())
            .flatMap(role -> Arrays.stream(role.names.split(" ")).map(name -> Map.entry(name, role)))
            .filter(entry -> !entry.getKey().isEmpty())
            .collect(Collectors.toUnmodifiableMap(Map.Entry::getKey, Map.Entry::getValue));

    static final int LONGEST_NAME =
            BY_NAME.keySet().stream().mapToInt(String::length).max().orElseThrow();

    private final String names;

    Role(Set<String> names) {
        this.names = String.join(" ", names);
    }

    static Role named(String key) {
        return BY_NAME.getOrDefault(key, OTHER);
    }

    public boolean isImpedance() {
        return this == REAL || this == IMAGINARY || this == MODULUS;
    }

    public boolean isFrequency() {
        return this == FREQUENCY || this == ANGULAR_FREQUENCY;
    }

    /** Part of the spectrum, as opposed to a condition logged beside it. */
    public boolean isSpectral() {
        return isFrequency() || isImpedance() || this == PHASE;
    }

    private static Set<String> plain(String names) {
        return Set.of(names.split(" "));
    }

    /** Each part alone, and before or after a word for impedance. */
    private static Set<String> ofImpedance(String parts, String wholeNames) {
        Set<String> names = new HashSet<>(plain(wholeNames));
        for (String part : plain(parts)) {
            for (String impedance : List.of("", "z", "impedance", "impedanz")) {
                names.addAll(List.of(impedance + part, part + impedance, part + "of" + impedance));
            }
        }
        return names;
    }
}
