package gearwise.family.atlanta;

/**
 * What DIN 3990-11 says of a metal pair, as the rules see it. Each figure is the worse of the two gears'.
 *
 * @param permissibleTorque in Nm at the output, for the duty's life
 * @param bearablePeak the same for as often as the peak comes
 * @param speedFigure z1 · v / 100 · √(u² / (1 + u²))
 * @param unshiftedTeeth z + 17 · x
 * @param tipThickness in modules, as is the clearance
 */
public record ToothRating(
        double pittingSafety,
        double rootSafety,
        double permissibleTorque,
        double bearablePeak,
        double speedFigure,
        int grade,
        double contactRatio,
        double notch,
        double unshiftedTeeth,
        double tipThickness,
        double tipClearance) {}
