package gearwise.advisor.rules;

import gearwise.catalog.Digests;
import gearwise.text.Message;
import gearwise.text.Refusal;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.drools.compiler.kie.builder.impl.InternalKieModule;
import org.drools.model.Model;
import org.drools.model.codegen.ExecutableModelProject;
import org.drools.modelcompiler.KieBaseBuilder;
import org.kie.api.KieBase;
import org.kie.api.KieServices;
import org.kie.api.builder.KieBuilder;
import org.kie.api.builder.KieFileSystem;
import org.kie.api.builder.ReleaseId;
import org.kie.api.definition.rule.Rule;

/** The one class that touches Drools' internal API: it compiles DRL, and loads what was compiled. */
final class Drools {
    private static final String RESOURCES = "src/main/resources/";

    private static boolean initialised;

    private Drools() {}

    /**
     * Compiles DRL files, or refuses with the file and line of every error.
     *
     * @param sources the text of each file by its name
     * @param folder where the user finds those files
     */
    static CompiledRules compile(String folder, Map<String, String> sources) {
        // By default a second rule of the same name silently replaces the first.
        System.setProperty("drools.kbuilder.severity.duplicateRule", "ERROR");
        KieServices services = KieServices.get();
        ReleaseId release = services.newReleaseId("gearwise", "rules", Digests.of(sources.values()));
        KieFileSystem files = services.newKieFileSystem().generateAndWritePomXML(release);
        sources.forEach((name, text) -> files.write(RESOURCES + name, text.getBytes(StandardCharsets.UTF_8)));
        KieBuilder builder = services.newKieBuilder(files, Drools.class.getClassLoader());
        builder.buildAll(ExecutableModelProject.class);
        List<Message> errors = builder.getResults().getMessages(org.kie.api.builder.Message.Level.ERROR).stream()
                .map(error ->
                        CompileErrors.describe(folder, sources, error.getPath(), error.getLine(), error.getText()))
                .toList();
        if (!errors.isEmpty()) {
            throw new Refusal(errors);
        }
        InternalKieModule module = (InternalKieModule) builder.getKieModule();
        Map<String, byte[]> classes = new TreeMap<>();
        List<String> models = new ArrayList<>();
        for (String name : module.getFileNames()) {
            if (name.endsWith(".class")) {
                classes.put(name, module.getBytes(name));
            } else if (name.endsWith("drools-model")) {
                String list = new String(module.getBytes(name), StandardCharsets.UTF_8);
                list.lines().skip(1).filter(line -> !line.isBlank()).forEach(models::add);
            }
        }
        return new CompiledRules(classes, models);
    }

    /** Loads rules straight from their model classes, which is far quicker than a classpath container. */
    static KieBase load(List<String> modelClasses, ClassLoader loader) {
        // Two threads that initialise Drools' classes at once can deadlock, so the first load runs alone.
        synchronized (Drools.class) {
            if (!initialised) {
                initialised = true;
                return build(modelClasses, loader);
            }
        }
        return build(modelClasses, loader);
    }

    @SuppressWarnings("deprecation") // No other public way gives a configuration its class loader.
    private static KieBase build(List<String> modelClasses, ClassLoader loader) {
        List<Model> models = new ArrayList<>();
        for (String name : modelClasses) {
            try {
                models.add(Class.forName(name, true, loader)
                        .asSubclass(Model.class)
                        .getConstructor()
                        .newInstance());
            } catch (ReflectiveOperationException e) {
                throw new IllegalStateException("the compiled rules are damaged; run mvn clean package", e);
            }
        }
        return KieBaseBuilder.createKieBaseFromModel(models, KieServices.get().newKieBaseConfiguration(null, loader));
    }

    static List<Rule> rules(KieBase base) {
        return base.getKiePackages().stream()
                .flatMap(each -> each.getRules().stream())
                .toList();
    }

    /** One entry of a rule's metadata without the quote characters that Drools keeps; empty where there is none. */
    static String metadata(Rule rule, String key) {
        String value = Objects.toString(rule.getMetaData().get(key), "").trim();
        boolean quoted = value.length() >= 2 && value.startsWith("\"") && value.endsWith("\"");
        return quoted ? value.substring(1, value.length() - 1) : value;
    }
}
