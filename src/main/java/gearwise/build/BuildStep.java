package gearwise.build;

/** Runs after the Java is compiled. */
public final class BuildStep {
    private BuildStep() {}

    public static void main(String[] arguments) {}
}
