package gearwise.formulas.strength;

import gearwise.formulas.Rotation;

/**
 * The losses and the load capacity of a worm pair at one speed. Source: DIN 3996 (1998) and ISO/TR 14521, method C, from
 * 50 mm of centre distance. The worm is ground to Ra 0.5 µm, and the wheel's rim is at least two modules thick.
 */
public final class WormCapacity {
    /** Zh for the shortest life. */
    private static final double STATIC_LIFE_FACTOR = 1.6;

    /** In W: of the mesh, without load, of the bearings, and of two seals on the worm's shaft. */
    public record Losses(double mesh, double idle, double bearings, double seals) {
        public double total() {
            return mesh + idle + bearings + seals;
        }
    }

    private final WormGeometry worm;
    private final WheelMetal wheel;
    private final GearOil oil;
    private final double speed;
    private final double modulus;
    private final double friction;

    public WormCapacity(WormGeometry worm, WheelMetal wheel, GearOil oil, double speed, double wormModulus) {
        this.worm = worm;
        this.wheel = wheel;
        this.oil = oil;
        this.speed = speed;
        this.modulus = wheel.reducedModulus(wormModulus);
        double size = Math.sqrt(100 / Math.max(65, Math.min(worm.centreDistance(), 250)));
        this.friction = wheel.baseFriction(oil.base(), worm.slidingSpeed(speed))
                * size
                * Math.sqrt(0.07 / worm.filmParameter())
                * wheel.frictionFactor();
    }

    /** µzm = µ0T · YS · YG · YW. */
    public double friction() {
        return friction;
    }

    /** ηz = tan γ / tan(γ + atan µzm). */
    public double meshEfficiency() {
        return worm.leadTangent() / drivingTangent();
    }

    /** At the nominal torque, for a fixed and a floating bearing or else a preloaded pair. */
    public Losses losses(double torque, boolean preloaded) {
        double a = worm.centreDistance();
        return new Losses(
                0.1 * torque * speed / worm.ratio() * (1 / meshEfficiency() - 1),
                0.89e-4 * a * StrictMath.pow(speed, 4.0 / 3),
                (preloaded ? 0.03 : 0.013)
                        * power(torque)
                        * StrictMath.pow(a, 0.44)
                        * worm.ratio()
                        / worm.wheelDiameter(),
                2 * 11.78e-6 * worm.wormDiameter() * worm.wormDiameter() * speed);
    }

    /** P2 in W. */
    public double power(double torque) {
        return torque * Rotation.angularSpeed(speed / worm.ratio());
    }

    /** η = P2 / (P2 + PV). */
    public double efficiency(double torque, boolean preloaded) {
        return power(torque) / (power(torque) + losses(torque, preloaded).total());
    }

    /** θM = θS + PVz / (αL · AR), with αL = ck · (1940 + 15 · n1); ck is 0.8 for a wheel clear of the oil, else 1. */
    public double wheelTemperature(double sump, double meshLoss, double dipFactor) {
        double transfer = dipFactor * (1940 + 15 * Math.max(speed, 150));
        return sump + meshLoss / (transfer * worm.width() * worm.wheelDiameter() * 1e-6);
    }

    /** σHm = 4/π · √(1000 · pm* · T2 · Ered / a³). */
    public double contactStress(double torque) {
        return 4
                / Math.PI
                * Math.sqrt(
                        1000 * worm.stressParameter() * torque * modulus / StrictMath.pow(worm.centreDistance(), 3));
    }

    public double reducedModulus() {
        return modulus;
    }

    /** σHG = σHlimT · Zh · Zv · Zs · Zoil, for a life in h. */
    public double contactLimit(double life) {
        return wheel.flankLimit()
                * Math.min(StrictMath.pow(25_000 / life, 1.0 / 6), STATIC_LIFE_FACTOR)
                * Math.sqrt(5 / (4 + worm.slidingSpeed(speed)))
                * Math.sqrt(3000 / (2900 + worm.centreDistance()))
                * oil.base().pittingFactor;
    }

    /** hmin = 21 · h* · cα^0.6 · η0M^0.7 · n1^0.7 · a^1.39 · Ered^0.03 / T2^0.13, in µm. */
    public double film(double torque, double wheelTemperature) {
        return 21
                * worm.filmParameter()
                * StrictMath.pow(oil.base().pressureViscosity, 0.6)
                * StrictMath.pow(oil.dynamicViscosity(wheelTemperature) * speed, 0.7)
                * StrictMath.pow(worm.centreDistance(), 1.39)
                * StrictMath.pow(modulus, 0.03)
                / StrictMath.pow(torque, 0.13);
    }

    /** δWn = J0T · WML · WNS · s* · σHm · a / Ered · NL, with WNS = 1 + 0.015 for each start an hour. */
    public double wear(double torque, double wheelTemperature, double life, double startsPerHour) {
        double stress = contactStress(torque);
        double path = worm.pathParameter()
                * stress
                * worm.centreDistance()
                / modulus
                * LoadCycles.of(speed / worm.ratio(), life);
        return wheel.wearIntensity(
                        oil.base(), film(torque, wheelTemperature), oil.dynamicViscosity(wheelTemperature), stress)
                * (1 + 0.015 * startsPerHour)
                * path;
    }

    /** δWlim = 0.3 · mx · cos γ: the backlash that wear may add. */
    public double wearLimit() {
        return 0.3 * worm.module() * worm.leadCosine();
    }

    /** δm of the worm's shaft, with its bearings these distances from the mesh. */
    public double deflection(double torque, double toFirst, double toSecond) {
        double bending = force(torque) * StrictMath.hypot(drivingTangent(), worm.pressureTangent() / worm.leadCosine());
        return 3.2e-5
                * toFirst
                * toFirst
                * toSecond
                * toSecond
                * bending
                / (StrictMath.pow(1.1 * worm.wormRootDiameter(), 4) * (toFirst + toSecond));
    }

    /** δlim = 0.04 · √mx. */
    public double deflectionLimit() {
        return 0.04 * Math.sqrt(worm.module());
    }

    /** τF = Ftm2 / (b · mx) · 0.5 · 2.9 · mx / sft2 / cos γ, where wear has thinned the root sft2. */
    public double shearStress(double torque, double wear) {
        double module = worm.module();
        double flanks = 2 * worm.dedendum() * module * worm.pressureTangent();
        double root = 1.06 * (Math.PI * module / 2 + (flanks - Math.min(wear, wearLimit())) / worm.leadCosine());
        return force(torque) / worm.width() * 0.5 * 2.9 / root / worm.leadCosine();
    }

    private double force(double torque) {
        return Rotation.rimForce(torque, worm.wheelDiameter());
    }

    /** tan(γ + atan µzm). */
    private double drivingTangent() {
        return (worm.leadTangent() + friction) / (1 - worm.leadTangent() * friction);
    }
}
