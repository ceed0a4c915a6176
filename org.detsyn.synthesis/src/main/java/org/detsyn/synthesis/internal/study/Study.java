package org.detsyn.synthesis.internal.study;

import java.util.Optional;
import java.util.function.Supplier;
import org.detsyn.kernel.internal.BadInputException;
import org.detsyn.oracle.ScenarioException;
import org.detsyn.synthesis.internal.model.ModelException;

/**
 * What one study found, or why it found nothing.
 *
 * @param failed whether it applies to the contract, but could not be run
 */
public record Study<T>(Optional<T> result, boolean failed, String whyNot) {
    static <T> Study<T> of(Supplier<T> runs) {
        try {
            return new Study<>(Optional.of(runs.get()), false, "");
        } catch (InapplicableException inapplicable) {
            return new Study<>(Optional.empty(), false, String.valueOf(inapplicable.getMessage()));
        } catch (ScenarioException refused) {
            return new Study<>(Optional.empty(), true, "the oracle cannot run it: " + refused.getMessage());
        } catch (ModelException | BadInputException unusable) {
            return new Study<>(Optional.empty(), true, "the model cannot be evaluated: " + unusable.getMessage());
        }
    }
}
