/** Here and not in core's own limits, since other members read layers too. */
export const LAYER_LIMITS = {
  /** Of elements within each other. */
  depth: 100,
  /** Of `.shadow` files that lead to each other. */
  shadowChain: 32,
};
