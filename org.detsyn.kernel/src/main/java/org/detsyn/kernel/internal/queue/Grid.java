package org.detsyn.kernel.internal.queue;

import java.util.List;
import org.detsyn.kernel.internal.quantity.Rate;
import org.detsyn.kernel.internal.quantity.Rational;
import org.detsyn.kernel.internal.quantity.Size;
import org.detsyn.kernel.internal.quantity.Time;

/** Units of data and time so fine that every quantity of one slotted queue is a whole number of them. */
record Grid(Rational unitsPerByte, Rational ticksPerSecond) {
    static final Grid WHOLE = new Grid(Rational.ONE, Rational.ONE);

    /** The coarsest grid that suits the server and also whatever suits {@code base}. */
    static Grid of(Slotted server, Grid base) {
        Rational units = base.unitsPerByte
                .clearing(server.grant().bytes())
                .clearing(server.overhead().bytes());
        if (server.coding().isPresent()) {
            Coding code = server.coding().get();
            for (Size size : List.of(code.blockData(), code.blockParity(), code.prefix(), code.suffix())) {
                units = units.clearing(size.bytes());
            }
        }
        Rational ticks = base.ticksPerSecond.clearing(server.period().seconds());
        for (Time start : server.starts()) {
            ticks = ticks.clearing(start.seconds());
        }
        if (server.form() != Form.EDGE) {
            ticks = ticks.clearing(
                    Rational.ONE.dividedBy(server.lineRate().bytesPerSecond().times(units)));
        }
        return new Grid(units, ticks);
    }

    static Grid of(Arrivals arrivals) {
        return new Grid(
                Rational.ONE.clearing(arrivals.size().bytes()),
                arrivals.gaps().ticksPerSecond().clearing(arrivals.jitter().seconds()));
    }

    Rational units(Size size) {
        return size.bytes().times(unitsPerByte);
    }

    Rational ticks(Time time) {
        return time.seconds().times(ticksPerSecond);
    }

    Rational ticksPerUnit(Rate rate) {
        return ticksPerSecond.dividedBy(rate.bytesPerSecond().times(unitsPerByte));
    }

    Size size(Rational units) {
        return new Size(units.dividedBy(unitsPerByte));
    }

    Time time(Rational ticks) {
        return new Time(ticks.dividedBy(ticksPerSecond));
    }
}
