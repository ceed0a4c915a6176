package org.detsyn.generator.internal.runtime.carrier;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.detsyn.generator.internal.runtime.protocol.Fraction;
import org.detsyn.generator.internal.runtime.protocol.Registration;

/**
 * One line of the journal: a registration, or its end.
 *
 * @param stamp that of the client's latest message, so that no earlier one is taken after a restart
 * @param tenant absent if the registration has ended
 */
record JournalEntry(int id, long stamp, long session, Optional<Tenant> tenant) {
    String format() {
        List<Object> fields = new ArrayList<>(List.of(tenant.isPresent() ? "register" : "release", id, stamp, session));
        tenant.ifPresent(admitted -> {
            Registration registration = admitted.registration();
            fields.addAll(List.of(admitted.slotStart(), admitted.slotWidth()));
            fields.addAll(List.of(registration.variant(), registration.regime(), registration.size()));
            fields.addAll(registration.parameters());
        });
        return fields.stream().map(String::valueOf).collect(Collectors.joining(" "));
    }

    static Optional<JournalEntry> parse(String line) {
        List<String> fields = List.of(line.split(" ", -1));
        boolean registered = fields.get(0).equals("register") && fields.size() >= 9;
        if (!registered && !(fields.get(0).equals("release") && fields.size() == 4)) {
            return Optional.empty();
        }
        try {
            int id = Integer.parseInt(fields.get(1));
            Optional<Tenant> tenant = registered ? Optional.of(tenant(id, fields)) : Optional.empty();
            return Optional.of(
                    new JournalEntry(id, Long.parseLong(fields.get(2)), Long.parseLong(fields.get(3)), tenant));
        } catch (NumberFormatException | ArithmeticException e) {
            return Optional.empty();
        }
    }

    private static Tenant tenant(int id, List<String> fields) {
        Registration registration = new Registration(
                Integer.parseInt(fields.get(6)),
                fields.stream().skip(9).map(Fraction::parse).toList(),
                Integer.parseInt(fields.get(7)),
                Long.parseLong(fields.get(8)));
        return new Tenant(id, registration, Fraction.parse(fields.get(4)), Fraction.parse(fields.get(5)));
    }
}
