package gearwise.cli;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import gearwise.advisor.facts.AnyStage;
import gearwise.advisor.facts.Drive;
import gearwise.advisor.facts.Ranking;
import gearwise.advisor.result.Locking;
import gearwise.design.Settings;
import gearwise.drivetrain.cases.Hold;
import gearwise.drivetrain.cases.Jam;
import gearwise.drivetrain.cases.MotorDuty;
import gearwise.drivetrain.cases.Peak;
import gearwise.drivetrain.cases.Start;
import gearwise.drivetrain.cases.Stop;
import gearwise.family.Limit;
import gearwise.family.StageFact;
import gearwise.text.Message;
import gearwise.units.Unit;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The manual's tables of what a house rule can match, taken from the classes themselves. */
final class FactTables {
    static final String HEAD = "| Fact | Fields |\n";

    private static final List<Class<?>> NUMBERS = List.of(double.class, Double.class, int.class, Integer.class);

    /** What these hold is for reports, or is told in the manual's text. */
    private static final List<Class<?>> UNLISTED = List.of(Message.class, Settings.class, Unit.class);

    private FactTables() {}

    static String markdown() {
        List<Class<?>> facts = new ArrayList<>(List.of(
                Drive.class,
                AnyStage.class,
                Locking.class,
                Limit.class,
                MotorDuty.class,
                Start.class,
                Hold.class,
                Stop.class,
                Jam.class,
                Peak.class,
                Ranking.class));
        new ClassFileImporter()
                .withImportOption(new ImportOption.DoNotIncludeTests()).importPackages("gearwise.family").stream()
                        .filter(type -> type.isRecord() && type.isAssignableTo(StageFact.class))
                        .sorted(Comparator.comparing(JavaClass::getName))
                        .forEach(type -> facts.add(type.reflect()));
        Set<Class<?>> inner = new TreeSet<>(Comparator.comparing(Class::getName));
        facts.forEach(fact -> collect(fact, inner));
        return HEAD + "|---|---|\n" + rows(facts.stream())
                + "\nReach the fields of these with a dot, as in `Drive( speed != null, speed.real > 100 )`.\n\n"
                + "| Type | Fields |\n|---|---|\n" + rows(inner.stream().filter(Class::isRecord))
                + "\nImport a choice's type to compare with it, as in `Drive( shocks == Shocks.HEAVY )`.\n\n"
                + "| Choice | Values |\n|---|---|\n" + rows(inner.stream().filter(Class::isEnum));
    }

    private static void collect(Class<?> holder, Set<Class<?>> found) {
        fields(holder).map(Method::getReturnType).forEach(type -> {
            if (Modifier.isPublic(type.getModifiers())
                    && !UNLISTED.contains(type)
                    && (type.isRecord() || type.isEnum())
                    && found.add(type)
                    && type.isRecord()) {
                collect(type, found);
            }
        });
    }

    private static String rows(Stream<Class<?>> types) {
        return types.map(type -> "| `" + type.getCanonicalName() + "` | " + String.join(", ", cells(type)) + " |\n")
                .collect(Collectors.joining());
    }

    private static List<String> cells(Class<?> type) {
        return type.isEnum()
                ? Stream.of(type.getEnumConstants())
                        .map(constant -> "`" + ((Enum<?>) constant).name() + "`")
                        .toList()
                : fields(type).map(FactTables::field).toList();
    }

    private static Stream<Method> fields(Class<?> type) {
        return Stream.of(type.getDeclaredMethods())
                .filter(method -> Modifier.isPublic(method.getModifiers()) && !Modifier.isStatic(method.getModifiers()))
                .filter(method -> method.getParameterCount() == 0
                        && !List.of("toString", "hashCode").contains(method.getName()))
                .sorted(Comparator.comparing(Method::getName));
    }

    private static String field(Method method) {
        Class<?> type = method.getReturnType();
        String unknown = method.getAnnotatedReturnType().isAnnotationPresent(Nullable.class) ? "?" : "";
        return "`" + method.getName() + "`" + unknown
                + (NUMBERS.contains(type) ? "" : " (" + type.getSimpleName() + ")");
    }
}
