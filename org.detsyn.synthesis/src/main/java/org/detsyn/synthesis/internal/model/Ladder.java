package org.detsyn.synthesis.internal.model;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.LongFunction;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.detsyn.card.dsl.internal.plain.Parameter;
import org.detsyn.card.dsl.internal.plain.Range;
import org.detsyn.card.dsl.internal.plain.Scope;
import org.detsyn.kernel.internal.quantity.Quantity;
import org.detsyn.kernel.internal.quantity.Rational;

/**
 * The configurations among which a table moves, by rising level. One control at most differs between them; the others
 * are chosen once for the contract.
 */
public record Ladder(long levels, LongFunction<Map<String, Quantity>> controls) {
    private static final int MAX_CHOICES = 256;
    private static final Rational MAX_LEVELS = Rational.of(1L << 50);

    /** One ladder for each choice of the fixed controls. */
    public static List<Ladder> choices(Network network) {
        List<Parameter> controls = network.site().mechanism().controls();
        List<Parameter> following =
                controls.stream().filter(control -> !isFixed(network, control)).toList();
        if (following.size() > 1) {
            throw new ModelException("only one control may follow the size, but "
                    + following.get(0).name() + " and " + following.get(1).name()
                    + " both do; give the setting of one 'fixed = yes'");
        }
        List<Map<String, Quantity>> chosen = List.of(Map.of());
        for (Parameter control : controls) {
            if (!following.contains(control)) {
                chosen = chosen.stream()
                        .flatMap(others -> over(network, control, others).all())
                        .limit(MAX_CHOICES + 1)
                        .toList();
            }
        }
        if (chosen.size() > MAX_CHOICES) {
            throw new ModelException(
                    "its fixed controls allow more than " + MAX_CHOICES + " choices; narrow their ranges");
        }
        return chosen.stream()
                .map(fixed ->
                        following.isEmpty() ? new Ladder(1, level -> fixed) : over(network, following.get(0), fixed))
                .toList();
    }

    public Map<String, Quantity> at(long level) {
        return controls.apply(level);
    }

    private Stream<Map<String, Quantity>> all() {
        return LongStream.range(0, Math.min(levels, MAX_CHOICES + 1)).mapToObj(controls);
    }

    private static boolean isFixed(Network network, Parameter control) {
        return network.setting(control.name(), Map.of())
                .filter(setting ->
                        setting.has("fixed") && setting.choice("fixed").equals("yes"))
                .isPresent();
    }

    private static Ladder over(Network network, Parameter control, Map<String, Quantity> others) {
        String name = control.name();
        Range range = control.range();
        Optional<Scope> setting = network.setting(name, others);
        Ladder ladder;
        if (setting.isPresent() && setting.get().has("among")) {
            List<Quantity> values = setting.get().list("among").stream()
                    .filter(range::contains)
                    .distinct()
                    .sorted(Comparator.comparing(Quantity::magnitude))
                    .toList();
            ladder = new Ladder(values.size(), level -> with(others, name, values.get((int) level)));
        } else {
            Quantity step = setting.flatMap(facts -> facts.optional("step"))
                    .or(() -> range.whole() ? Optional.of(Quantity.of(1)) : Optional.empty())
                    .orElseThrow(() -> new ModelException("the model must say which values the control " + name
                            + " takes: add 'setting " + name + " { step = ... }'"));
            ladder = multiples(name, range, step, others);
        }
        if (ladder.levels <= 0) {
            throw new ModelException("the control " + name + " can take no value in its range " + range);
        }
        return ladder;
    }

    private static Ladder multiples(String name, Range range, Quantity step, Map<String, Quantity> others) {
        if (step.magnitude().signum() <= 0
                || !step.dimension().equals(range.high().dimension())) {
            throw new ModelException(
                    "the step of " + name + " must be positive and of the control's dimension, but is " + step);
        }
        Rational first = range.low().magnitude().dividedBy(step.magnitude()).ceil();
        Rational levels = range.high()
                .magnitude()
                .dividedBy(step.magnitude())
                .floor()
                .minus(first)
                .plus(Rational.ONE);
        if (levels.compareTo(MAX_LEVELS) > 0) {
            throw new ModelException("the step of " + name + ", " + step + ", is too fine for its range " + range);
        }
        return new Ladder(
                levels.longValueExact(),
                level ->
                        with(others, name, step.withMagnitude(step.magnitude().times(first.plus(Rational.of(level))))));
    }

    private static Map<String, Quantity> with(Map<String, Quantity> others, String name, Quantity value) {
        Map<String, Quantity> all = new TreeMap<>(others);
        all.put(name, value);
        return all;
    }
}
