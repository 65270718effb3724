package roastery.stock;

/**
 * Beans of one origin that are roasted together.
 *
 * @param origin the country in which they grew
 */
public record Batch(String origin, int grams) {
}
