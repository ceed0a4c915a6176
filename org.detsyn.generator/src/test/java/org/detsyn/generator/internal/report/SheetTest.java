package org.detsyn.generator.internal.report;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Optional;
import org.detsyn.kernel.internal.quantity.Rate;
import org.detsyn.kernel.internal.quantity.Rational;
import org.detsyn.kernel.internal.quantity.Size;
import org.detsyn.kernel.internal.quantity.Time;
import org.junit.jupiter.api.Test;

class SheetTest {
    private static String row(Object... cells) {
        var sheet = new Sheet("any", "header");
        sheet.add(List.of(cells));
        return sheet.text().substring("header\n".length());
    }

    @Test
    void textThatASpreadsheetWouldRunIsMadeInert() {
        assertEquals("'=1+1,'+1,'-1,'@SUM(A1),' =1,\"'\t1\"\n", row("=1+1", "+1", "-1", "@SUM(A1)", " =1", "\t1"));
    }

    @Test
    void separatorsAndQuotesStayInTheirCell() {
        assertEquals("\"a,=b\",\"a;=b\",\"a\n=b\",\"say \"\"so\"\"\"\n", row("a,=b", "a;=b", "a\n=b", "say \"so\""));
    }

    @Test
    void numbersStayNumbersInTheUnitsOfTheHeaders() {
        Time third = new Time(Rational.of(1, 3_000_000));
        assertEquals(
                "-270,0.333334,1500,8000,,-1\n",
                row(
                        Time.ofMicros(-270),
                        third,
                        Size.ofBytes(1500),
                        new Rate(Rational.of(1000)),
                        Optional.empty(),
                        -1L));
    }
}
