package gearwise.cli;

import gearwise.text.Language;
import gearwise.text.Message;
import gearwise.text.Refusal;
import gearwise.text.Spelling;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.MissingParameterException;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.OverwrittenOptionException;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.UnmatchedArgumentException;

/**
 * What was typed: the words, and the options wherever they stood among them.
 *
 * @param options each given option's value; empty for a switch
 */
record Arguments(List<String> words, Map<Option, String> options) {
    /** Builds picocli's model by hand, which spares a cold JVM the reflection that annotations need. */
    static Arguments parse(String... typed) {
        CommandSpec spec = CommandSpec.create();
        for (Option option : Option.values()) {
            spec.addOption(spec(option).build());
        }
        spec.addPositional(
                PositionalParamSpec.builder().arity("0..*").type(String[].class).build());
        try {
            ParseResult parsed = new CommandLine(spec)
                    .setExpandAtFiles(false)
                    .setInterpolateVariables(false)
                    .parseArgs(typed);
            Map<Option, String> options = new EnumMap<>(Option.class);
            for (Option option : Option.values()) {
                OptionSpec given = parsed.matchedOption(option.longName());
                if (given != null) {
                    options.put(option, option.valueLabel().isEmpty() ? "" : given.getValue());
                }
            }
            return new Arguments(List.of(parsed.matchedPositionalValue(0, new String[0])), options);
        } catch (ParameterException fault) {
            throw new Refusal(reword(fault));
        }
    }

    static OptionSpec.Builder spec(Option option) {
        OptionSpec.Builder builder = OptionSpec.builder(option.names());
        return option.valueLabel().isEmpty()
                ? builder.type(boolean.class).arity("0")
                : builder.type(String.class).arity("1").paramLabel(option.valueLabel());
    }

    /** The language to word errors in, found even where the arguments cannot be parsed. */
    static Language languageOf(String... typed) {
        String all = " " + String.join(" ", typed).toLowerCase(Locale.ROOT).replace("--lang=", "--lang ") + " ";
        for (Language language : Language.values()) {
            if (all.contains(" --lang " + language.code() + " ")) {
                return language;
            }
        }
        return Language.EN;
    }

    boolean has(Option option) {
        return options.containsKey(option);
    }

    @Nullable
    String text(Option option) {
        return options.get(option);
    }

    @Nullable
    Path path(Option option) {
        String text = text(option);
        if (text != null && text.isEmpty()) {
            throw new Refusal(Message.of("cli.usage.noValue", "option", option.longName()));
        }
        return text == null ? null : toPath(text);
    }

    static Path toPath(String text) {
        try {
            return Path.of(text);
        } catch (InvalidPathException e) {
            throw new Refusal(Message.of("cli.badPath", "text", text));
        }
    }

    int count(Option option, int fallback) {
        String text = text(option);
        if (text != null && !text.matches("\\d{1,9}")) {
            throw new Refusal(Message.of("cli.usage.notCount", "option", option.longName(), "text", text));
        }
        return text == null ? fallback : Integer.parseInt(text);
    }

    <E extends Enum<E>> E choice(Option option, List<E> choices, E fallback) {
        String text = text(option);
        if (text == null) {
            return fallback;
        }
        List<String> names = choices.stream().map(Spelling::of).toList();
        int index = names.indexOf(text.toLowerCase(Locale.ROOT));
        if (index < 0) {
            throw new Refusal(Message.of(
                    "cli.usage.notChoice",
                    "option",
                    option.longName(),
                    "text",
                    text,
                    "nearest",
                    Spelling.nearest(text, names).orElseThrow(),
                    "choices",
                    names));
        }
        return choices.get(index);
    }

    /** The command that the first words name, if they name one. */
    Optional<Command> command() {
        for (Command command : Command.values()) {
            List<String> name = command.words();
            if (words.size() >= name.size() && words.subList(0, name.size()).equals(name)) {
                return Optional.of(command);
            }
        }
        return Optional.empty();
    }

    /** The command, with the options and the number of operands checked against it. */
    Command checkedCommand() {
        Command command = command().orElseThrow(this::unknownCommand);
        for (Option option : options.keySet()) {
            if (!command.options().contains(option)) {
                throw new Refusal(
                        Message.of("cli.usage.notFor", "option", option.longName(), "command", command.typed()));
            }
        }
        List<String> operands = operands(command);
        if (operands.size() < command.fewestOperands()) {
            throw new Refusal(
                    Message.of("cli.usage.missing", "command", command.typed(), "operand", command.operand()));
        }
        if (operands.size() > command.mostOperands()) {
            throw new Refusal(Message.of(
                    "cli.usage.extra", "command", command.typed(), "text", operands.get(command.mostOperands())));
        }
        return command;
    }

    List<String> operands(Command command) {
        return words.subList(command.words().size(), words.size());
    }

    private Refusal unknownCommand() {
        List<String> names = Arrays.stream(Command.values()).map(Command::typed).toList();
        String nearest = Arrays.stream(Command.values())
                .min(Comparator.comparingInt(
                        command -> Spelling.distance(firstWords(command.words().size()), command.typed())))
                .orElseThrow()
                .typed();
        return new Refusal(Message.of(
                "cli.usage.unknownCommand",
                "text",
                firstWords(nearest.contains(" ") ? 2 : 1),
                "nearest",
                nearest,
                "choices",
                names));
    }

    private String firstWords(int count) {
        return String.join(" ", words.subList(0, Math.min(count, words.size())));
    }

    /** picocli words its errors in English alone. */
    private static Message reword(ParameterException fault) {
        if (fault instanceof UnmatchedArgumentException unmatched
                && !unmatched.getUnmatched().isEmpty()) {
            String typed = unmatched.getUnmatched().get(0).replaceFirst("(?s)=.*", "");
            List<String> names =
                    Arrays.stream(Option.values()).map(Option::longName).toList();
            return Message.of(
                    "cli.usage.unknownOption",
                    "text",
                    typed,
                    "nearest",
                    Spelling.nearest(typed, names).orElseThrow());
        }
        if (fault instanceof MissingParameterException missing
                && missing.getMissing().get(0) instanceof OptionSpec option) {
            return Message.of("cli.usage.noValue", "option", option.longestName());
        }
        if (fault instanceof OverwrittenOptionException twice && twice.getOverwritten() instanceof OptionSpec option) {
            return Message.of("cli.usage.twice", "option", option.longestName());
        }
        return Message.of("cli.usage.other", "cause", String.valueOf(fault.getMessage()));
    }
}
