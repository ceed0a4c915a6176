package org.detsyn.synthesis.internal.study;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.detsyn.kernel.internal.quantity.Quantity;
import org.detsyn.kernel.internal.quantity.Rational;
import org.detsyn.kernel.internal.quantity.Size;
import org.detsyn.kernel.internal.quantity.Time;
import org.detsyn.synthesis.internal.model.Ladder;
import org.detsyn.synthesis.internal.model.Network;
import org.detsyn.synthesis.internal.model.OperatingPoint;
import org.detsyn.synthesis.internal.table.Sizing;
import org.detsyn.synthesis.internal.table.Table;

/**
 * The kernel's bound for one size, from the least stable grant upwards.
 *
 * @param members by rising grant; the first is the floor
 * @param chosen the contract's
 */
public record GrantFamily(String regime, Size size, Optional<Time> deadline, List<Member> members, Member chosen) {
    /** How far beyond the contract's grant the family goes. */
    private static final Rational REACH = Rational.of(5, 4);

    private static final int LEAST_MEMBERS = 4;

    /** One grant. {@code headroom} is the share by which it exceeds the floor. */
    public record Member(Size grant, Rational headroom, Rational efficiency, Time bound) {}

    /** For both ends of each regime's range. */
    static List<GrantFamily> of(Subject subject) {
        List<GrantFamily> families = new ArrayList<>();
        for (Table table : subject.plan().tables()) {
            var sizing = new Sizing(table.network(), ladderOf(table));
            Stream.of(table.flow().smallest(), table.flow().largest())
                    .distinct()
                    .forEach(size -> families.add(of(sizing, table.pointAt(size))));
        }
        return families;
    }

    private static GrantFamily of(Sizing sizing, OperatingPoint chosen) {
        Network network = sizing.network();
        long floor = sizing.leanest(chosen.size());
        List<OperatingPoint> points = new ArrayList<>(List.of(chosen));
        // The bound falls fastest next to the floor, so the levels are densest there.
        for (long above = 0; floor + above <= sizing.highest(); above += 1 + above / 4) {
            OperatingPoint point = sizing.at(chosen.size(), floor + above);
            if (points.size() > LEAST_MEMBERS
                    && point.grant().exceeds(chosen.grant().times(REACH))) {
                break;
            }
            points.add(point);
        }
        points.sort(Comparator.comparing(OperatingPoint::grant));
        Function<OperatingPoint, Optional<Member>> member = point -> network.latency(point)
                .finite()
                .map(bound -> new Member(
                        point.grant(),
                        point.grant().ratioTo(points.get(0).grant()).minus(Rational.ONE),
                        point.efficiency(network.flow(), point.size()),
                        bound));
        return new GrantFamily(
                network.flow().name(),
                chosen.size(),
                network.flow().requirements().latency(),
                points.stream()
                        .flatMap(point -> member.apply(point).stream())
                        .distinct()
                        .toList(),
                member.apply(chosen).orElseThrow());
    }

    /** The ladder whose fixed controls are the table's. */
    private static Ladder ladderOf(Table table) {
        Map<String, Quantity> chosen = table.peak().controls();
        return Ladder.choices(table.network()).stream()
                .filter(ladder -> ladder.levels() > 1
                        && ladder.at(0).entrySet().stream()
                                .filter(ladder.at(1).entrySet()::contains)
                                .allMatch(chosen.entrySet()::contains))
                .findFirst()
                .orElseThrow(() -> new InapplicableException("no control of the selected mechanism sets its grant"));
    }
}
