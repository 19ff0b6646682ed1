package gearwise.advisor.review;

import gearwise.catalog.Catalog;
import gearwise.catalog.Standards;
import gearwise.design.Design;
import gearwise.design.Stage;
import gearwise.family.Family;
import gearwise.text.Resources;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The families that the build found, in the order that results list them. */
public final class Families {
    private final Map<String, Family> byId = new LinkedHashMap<>();
    private final List<Family> all;
    private final Catalog catalog;

    public Families(Catalog catalog) {
        this.catalog = catalog;
        all = Resources.text("gearwise/built/families.txt")
                .lines()
                .map(name -> create(name, catalog))
                .filter(Family::present)
                .sorted(Comparator.comparingInt(Family::order))
                .toList();
        all.forEach(family -> byId.put(family.id(), family));
    }

    public List<Family> all() {
        return all;
    }

    public Family get(String id) {
        return Objects.requireNonNull(byId.get(id), id);
    }

    public Family of(Stage stage) {
        return get(stage.family());
    }

    Standards standards() {
        return catalog.standards();
    }

    /** A design's first stage, with what the design says of a motor that the stage brings. */
    public Stage withMotor(Design design) {
        Stage first = design.drive().get(0);
        return of(first).withMotor(first, design.motor());
    }

    /** The pitch diameter of the stage's pinion where it runs on a rack; else null. */
    public @Nullable Double rackPinion(Stage stage) {
        Family family = of(stage);
        return family.position() == Family.Position.LAST ? family.pinionDiameter(stage) : null;
    }

    private static Family create(String className, Catalog catalog) {
        try {
            return Class.forName(className)
                    .asSubclass(Family.class)
                    .getConstructor(Catalog.class)
                    .newInstance(catalog);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(className + " needs a public constructor that takes the catalogue", e);
        }
    }
}
