package gearwise.cli;

import gearwise.CatalogAudit;
import gearwise.Gearwise;
import gearwise.Listings;
import gearwise.advisor.Advisor;
import gearwise.advisor.rules.RuleInfo;
import gearwise.design.Purpose;
import gearwise.design.Vocabulary;
import gearwise.design.read.DesignSchema;
import gearwise.family.Family;
import gearwise.family.Part;
import gearwise.report.Format;
import gearwise.report.Trees;
import gearwise.text.Language;
import gearwise.text.Texts;
import gearwise.units.UnitSystem;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;

/** One run of the command line: finds the command, and carries it out. */
final class Invocation {
    private final Arguments arguments;
    private final Streams streams;
    private final Language language;
    private final UnitSystem units;

    Invocation(Arguments arguments, Streams streams) {
        this.arguments = arguments;
        this.streams = streams;
        this.language = arguments.choice(Option.LANG, List.of(Language.values()), Language.EN);
        this.units = arguments.choice(Option.UNITS, List.of(UnitSystem.values()), UnitSystem.METRIC);
    }

    /** Gives the exit status. */
    int run() {
        List<String> words = arguments.words();
        if (arguments.has(Option.VERSION)) {
            String version =
                    Objects.requireNonNullElse(Main.class.getPackage().getImplementationVersion(), "(unpackaged)");
            return print("gearwise " + version + "\n");
        }
        if (arguments.has(Option.HELP) || (!words.isEmpty() && words.get(0).equals("help"))) {
            return print(help());
        }
        if (words.isEmpty() || words.equals(List.of("catalog"))) {
            streams.err().print(help());
            return Main.TROUBLE;
        }
        Command command = arguments.checkedCommand();
        Destination destination = Destination.of(arguments, command, streams);
        // An import adds to the catalogue's folder, which need not exist yet.
        Gearwise gearwise = command == Command.CATALOG_IMPORT
                ? Gearwise.standard()
                : Gearwise.with(arguments.path(Option.RULES), arguments.path(Option.CATALOG));
        if (command == Command.REVIEW || command == Command.SELECT || command == Command.SERVE) {
            Importing.remind(gearwise, Texts.plain(language, units), streams);
        }
        return run(command, arguments.operands(command), gearwise, destination);
    }

    private int run(Command command, List<String> operands, Gearwise gearwise, Destination destination) {
        Advisor advisor = gearwise.advisor();
        Texts texts = advisor.texts(language, units);
        Listings listings = gearwise.listings(language);
        return switch (command) {
            case REVIEW, SELECT -> {
                Purpose purpose = command == Command.REVIEW ? Purpose.REVIEW : Purpose.SELECT;
                yield new Judging(arguments, destination)
                        .run(gearwise, gearwise.options(purpose, language, units), operands);
            }
            case CATALOG_LIST -> {
                List<Family> families =
                        operands.isEmpty() ? advisor.families() : List.of(listings.family(operands.get(0)));
                yield show(
                        destination, () -> listings.partsTree(families), () -> new CatalogPages(texts).list(families));
            }
            case CATALOG_SHOW -> {
                Part part = listings.part(String.join(" ", operands));
                yield show(
                        destination,
                        () -> listings.tree(part),
                        () -> new CatalogPages(texts).show(part, listings.corrections(part)));
            }
            case CATALOG_AUDIT -> {
                CatalogAudit audit = CatalogAudit.of(advisor);
                show(destination, () -> listings.tree(audit), () -> new CatalogPages(texts).audit(audit));
                yield audit.sound() ? 0 : 1;
            }
            case CATALOG_IMPORT -> new Importing(arguments, destination, texts).run(Arguments.toPath(operands.get(0)));
            case RULES ->
                show(
                        destination,
                        listings::rulesTree,
                        () -> new RulePages(texts).list(advisor.rules().all()));
            case EXPLAIN -> {
                RuleInfo rule = listings.rule(operands.get(0));
                yield show(destination, () -> listings.tree(rule), () -> new RulePages(texts).explain(rule));
            }
            case INIT -> {
                new Starters(gearwise, texts)
                        .write(operands.isEmpty() ? null : listings.family(operands.get(0)), destination);
                yield 0;
            }
            case SCHEMA -> print(destination, Trees.json(DesignSchema.of(advisor.vocabulary(), texts)));
            case SERVE -> Serving.run(gearwise, arguments, destination, texts);
            case COMPLETION -> {
                Vocabulary names = advisor.vocabulary();
                yield print(
                        destination,
                        new Help(texts, Map.of("FAMILY", names.families(), "RULE-ID", names.ruleIds())).completion());
            }
        };
    }

    private String help() {
        return new Help(Texts.plain(language, units), Map.of()).page(arguments.words());
    }

    private int print(String text) {
        return print(new Destination(streams, null, Format.TEXT), text);
    }

    private static int show(Destination destination, Supplier<Object> tree, Supplier<String> page) {
        return print(destination, destination.format() == Format.JSON ? Trees.json(tree.get()) : page.get());
    }

    private static int print(Destination destination, String text) {
        destination.print(text);
        return 0;
    }
}
