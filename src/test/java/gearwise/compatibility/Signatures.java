package gearwise.compatibility;

import java.lang.reflect.Executable;
import java.lang.reflect.GenericArrayType;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.WildcardType;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Lists, one a line, the public members of what the manual offers and of every type that those lead to. */
final class Signatures {
    private static final List<String> OFFERED = Stream.of(
                    "Gearwise",
                    "text.Refusal",
                    "design.Duty",
                    "advisor.result.Review",
                    "advisor.result.Selection",
                    "advisor.result.Invalid",
                    "advisor.rules.Findings",
                    "advisor.rules.LimitTable",
                    "advisor.facts.Drive",
                    "advisor.facts.AnyStage",
                    "family.Limit",
                    "family.gearbox.Gearbox",
                    "family.gearmotor.Gearmotor",
                    "family.plasticspur.PlasticPair",
                    "family.rack.RackDrive",
                    "family.spur.SpurPair",
                    "family.wormset.WormSet")
            .map(name -> "gearwise." + name)
            .toList();

    /** A family calculates with these; no program or house rule is handed one. */
    private static final Set<String> INTERNAL = Set.of("StageSheet", "Audit", "Option", "RatioWindow");

    private final Set<Class<?>> seen = new HashSet<>();
    private final SortedSet<String> lines = new TreeSet<>();

    private Signatures() {}

    static SortedSet<String> ofOffered() throws ClassNotFoundException {
        Signatures signatures = new Signatures();
        for (String name : OFFERED) {
            signatures.visit(Class.forName(name));
        }
        return signatures.lines;
    }

    /** Prints the list that a release stores. */
    public static void main(String[] arguments) throws ClassNotFoundException {
        ofOffered().forEach(System.out::println);
    }

    private void visit(Type type) {
        if (type instanceof ParameterizedType generic) {
            visit(generic.getRawType());
            Stream.of(generic.getActualTypeArguments()).forEach(this::visit);
        } else if (type instanceof WildcardType wildcard) {
            Stream.of(wildcard.getUpperBounds()).forEach(this::visit);
        } else if (type instanceof GenericArrayType array) {
            visit(array.getGenericComponentType());
        } else if (type instanceof Class<?> plain && plain.isArray()) {
            visit(plain.getComponentType());
        } else if (type instanceof Class<?> plain && isOffered(plain) && seen.add(plain)) {
            list(plain);
        }
    }

    private void list(Class<?> type) {
        String kind = type.isEnum() ? "enum" : type.isInterface() ? "interface" : "class";
        add(type, "is " + kind);
        Stream.concat(Stream.of(type.getInterfaces()), Stream.ofNullable(type.getSuperclass()))
                .filter(parent -> parent != Object.class)
                .forEach(parent -> add(type, "extends " + parent.getName()));
        Stream.of(type.getClasses()).forEach(this::visit);
        Stream.of(type.getFields()).forEach(field -> {
            add(type, field.getName() + " : " + field.getGenericType().getTypeName());
            visit(field.getGenericType());
        });
        if (!isFact(type)) {
            Stream.of(type.getConstructors()).forEach(constructor -> add(type, "new" + parameters(constructor)));
        }
        Stream.of(type.getDeclaredMethods())
                .filter(method -> Modifier.isPublic(method.getModifiers()) && !method.isSynthetic())
                .filter(method -> !List.of("equals", "hashCode", "toString").contains(method.getName()))
                .filter(method -> Stream.of(method.getParameterTypes()).noneMatch(Signatures::isInternal))
                .forEach(method -> add(type, describe(method)));
    }

    /** A figure that could not be unknown must not become so: a house rule's comparison would stop matching. */
    private String describe(Method method) {
        visit(method.getGenericReturnType());
        return (Modifier.isStatic(method.getModifiers()) ? "static " : "")
                + method.getName()
                + parameters(method)
                + " : "
                + method.getGenericReturnType().getTypeName()
                + (method.getAnnotatedReturnType().isAnnotationPresent(Nullable.class) ? "?" : "");
    }

    private String parameters(Executable executable) {
        Stream.of(executable.getGenericParameterTypes()).forEach(this::visit);
        Stream.of(executable.getExceptionTypes()).forEach(this::visit);
        String thrown = Stream.of(executable.getExceptionTypes())
                .map(exception -> " throws " + exception.getName())
                .collect(Collectors.joining());
        return Stream.of(executable.getGenericParameterTypes())
                        .map(Type::getTypeName)
                        .collect(Collectors.joining(", ", "(", ")"))
                + thrown;
    }

    private void add(Class<?> type, String member) {
        lines.add((type.getName() + " " + member).replaceAll("java\\.(lang|util)\\.", ""));
    }

    /** House rules read facts and never build one, so a fact may gain fields. */
    private static boolean isFact(Class<?> type) {
        String home = type.getPackageName();
        return home.startsWith("gearwise.family.")
                || home.equals("gearwise.advisor.facts")
                || type.getSimpleName().equals("ShaftLoads");
    }

    private static boolean isOffered(Class<?> type) {
        return type.getName().startsWith("gearwise.") && Modifier.isPublic(type.getModifiers()) && !isInternal(type);
    }

    private static boolean isInternal(Class<?> type) {
        return INTERNAL.contains(type.getSimpleName());
    }
}
