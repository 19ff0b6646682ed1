package gearwise.cli;

import gearwise.report.Format;
import gearwise.text.Language;
import gearwise.text.Spelling;
import gearwise.text.Texts;
import gearwise.units.UnitSystem;
import java.io.File;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** The help pages and the shell completion, from one picocli model that is built only for them. */
final class Help {
    private static final int WIDTH = 100;
    private static final String PROGRAM = "gearwise";

    private final Texts texts;
    private final Map<String, List<String>> operandChoices;

    /** @param operandChoices what the shell offers for an operand, by its label */
    Help(Texts texts, Map<String, List<String>> operandChoices) {
        this.texts = texts;
        this.operandChoices = operandChoices;
    }

    /** The page of the command that the words name, or of as many of them as name one. */
    String page(List<String> words) {
        CommandLine line = model();
        for (String word : words) {
            line = line.getSubcommands().getOrDefault(word, line);
        }
        return line.getUsageMessage(Ansi.OFF);
    }

    String completion() {
        return AutoComplete.bash(PROGRAM, model());
    }

    private CommandLine model() {
        CommandSpec root = page(PROGRAM, "cli.about");
        for (Option option : List.of(Option.LANG, Option.HELP, Option.VERSION)) {
            root.addOption(option(option, List.of()));
        }
        root.usageMessage().footer("", texts.of("cli.help.start"), "", texts.of("cli.help.exit"));
        for (Command command : Command.values()) {
            List<String> words = command.words();
            CommandSpec parent = root;
            if (words.size() > 1) {
                String group = words.get(0);
                if (!root.subcommands().containsKey(group)) {
                    root.addSubcommand(group, page(group, "cli.command." + group));
                }
                parent = Objects.requireNonNull(root.subcommands().get(group)).getCommandSpec();
            }
            parent.addSubcommand(words.get(words.size() - 1), page(command));
        }
        return new CommandLine(root).setSeparator(" ");
    }

    private CommandSpec page(Command command) {
        List<String> words = command.words();
        CommandSpec spec = page(words.get(words.size() - 1), "cli.command." + Spelling.of(command));
        for (Option option : command.options()) {
            spec.addOption(option(option, command.formats()));
        }
        String operand = command.operand();
        if (!operand.isEmpty()) {
            boolean files = operand.equals("FILE");
            spec.addPositional(PositionalParamSpec.builder()
                    .paramLabel(operand)
                    .index(files ? "0..*" : "0")
                    .arity(files ? "1..*" : command.fewestOperands() + "..1")
                    .required(command.fewestOperands() > 0)
                    .type(files ? File[].class : operand.equals("TABLE") ? File.class : String.class)
                    .completionCandidates(operandChoices.get(operand))
                    .description(texts.of("cli.operand." + operand))
                    .build());
            if (files) {
                spec.usageMessage().footer("", texts.of("cli.help.exit"));
            }
        }
        return spec;
    }

    private CommandSpec page(String name, String key) {
        CommandSpec spec = CommandSpec.create().name(name);
        spec.usageMessage()
                .description(texts.of(key))
                .synopsisHeading(texts.of("cli.help.usage") + " ")
                .synopsisSubcommandLabel("COMMAND")
                .parameterListHeading("%n")
                .optionListHeading("%n" + texts.of("cli.help.options") + "%n")
                .commandListHeading("%n" + texts.of("cli.help.commands") + "%n")
                .abbreviateSynopsis(true)
                .sortOptions(false)
                .longOptionsMaxWidth(28)
                .width(WIDTH);
        return spec;
    }

    private OptionSpec option(Option option, List<Format> formats) {
        List<String> choices = switch (option) {
            case FORMAT -> formats.stream().map(Spelling::of).toList();
            case LANG -> Spelling.all(Language.class);
            case UNITS -> Spelling.all(UnitSystem.class);
            default -> List.of();
        };
        OptionSpec.Builder builder =
                Arguments.spec(option).description(texts.of("cli.option." + Spelling.of(option), "choices", choices));
        if (List.of("FILE", "DIR").contains(option.valueLabel())) {
            builder.type(File.class);
        }
        return (choices.isEmpty() ? builder : builder.completionCandidates(choices)).build();
    }
}
