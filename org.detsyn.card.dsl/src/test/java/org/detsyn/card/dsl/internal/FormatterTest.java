package org.detsyn.card.dsl.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.stream.Stream;
import org.detsyn.card.dsl.internal.kinds.Library;
import org.detsyn.card.dsl.internal.parse.Formatter;
import org.junit.jupiter.api.Test;

class FormatterTest {
    @Test
    void leavesTheExamplesAndTheLibraryAsTheyAre() {
        Stream.concat(
                        Stream.of(Fixtures.fronthaul(), Fixtures.read(Fixtures.BRIDGE)),
                        Library.files().stream().map(file -> file.source().text()))
                .forEach(text -> assertEquals(text, Formatter.format(text)));
    }

    @Test
    void indentsSpacesAndAlignsAndKeepsComments() {
        String messy = """


                carrier N:TdmPon{// first
                \tx=1kB/2Gb/s@vendor ( "a  b" ) // why
                      longer = -min( x,.5 us )*( 1+2 )   @assumed



                        /**
                   * Two lines.
                   */
                registration r in 1..4 @vendor
                element a{}
                link  l1 { delay=[ 1,
                2 ] }
                   }""";
        assertEquals("""
                carrier N : TdmPon { // first
                  x      = 1 kB / 2 Gb/s             @vendor("a  b") // why
                  longer = -min(x, .5 us) * (1 + 2)  @assumed

                  /**
                   * Two lines.
                   */
                  registration r in 1 .. 4  @vendor
                  element a {}
                  link l1 { delay = [1,
                      2] }
                }
                """, Formatter.format(messy));
    }

    @Test
    void keepsWindowsLineEnds() {
        assertEquals("client C {\r\n  /* a\r\n b */\r\n}\r\n", Formatter.format("client C {\r\n/* a\r\n b */\r\n}"));
    }

    @Test
    void leavesTextWithASyntaxError() {
        assertEquals("client   C { x = ", Formatter.format("client   C { x = "));
    }

    @Test
    void doesNotTurnADecimalCommaIntoAList() {
        assertEquals("client C { x = [0,5 ms] }\n", Formatter.format("client C { x = [0,5 ms] }"));
    }
}
