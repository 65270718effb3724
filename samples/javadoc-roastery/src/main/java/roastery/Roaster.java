package roastery;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import roastery.stock.Batch;

/**
 * Roasts green beans, one {@link Batch} at a time.
 *
 * @since 1.0
 */
public class Roaster {

    /** The hottest that the drum may get, in °C. */
    public static final int MAX_TEMPERATURE = 245;

    private final List<Batch> roasted = new ArrayList<>();

    /** Makes a roaster with a cold drum. */
    public Roaster() {
    }

    /**
     * Heats a batch until it reaches a temperature.
     *
     * @param batch the green beans
     * @param heat  where to stop, in °C
     * @throws IllegalArgumentException if that is above {@link #MAX_TEMPERATURE}
     */
    public Batch roastUntil(Batch batch, int celsius) {
        if (celsius > MAX_TEMPERATURE) {
            throw new IllegalArgumentException(celsius + " is too hot");
        }
        Batch result = new Batch(batch.origin(), batch.grams() * 85 / 100);
        roasted.add(result);
        return result;
    }

    public void writeLog(Writer out) throws IOException {
        for (Batch batch : roasted) {
            out.write(batch + "\n");
        }
    }

    /** {@return how many batches have been roasted} */
    protected int count() {
        return roasted.size();
    }

    @Override
    public String toString() {
        return count() + " batches";
    }
}
