package gearwise.advisor.rules;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.kie.api.KieBase;

/**
 * A folder of rules as the classes that Drools generated.
 *
 * @param classes the class files by path
 * @param models the classes among them that describe the rules
 */
record CompiledRules(Map<String, byte[]> classes, List<String> models) {
    /** Reads what {@link #bytes} wrote. */
    static CompiledRules of(byte[] bytes) throws IOException {
        DataInputStream in = new DataInputStream(new ByteArrayInputStream(bytes));
        List<String> models = in.readUTF().lines().toList();
        Map<String, byte[]> classes = new TreeMap<>();
        while (in.available() > 0) {
            classes.put(in.readUTF(), in.readNBytes(in.readInt()));
        }
        return new CompiledRules(classes, models);
    }

    byte[] bytes() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        DataOutputStream out = new DataOutputStream(bytes);
        out.writeUTF(String.join("\n", models));
        for (Map.Entry<String, byte[]> file : classes.entrySet()) {
            out.writeUTF(file.getKey());
            out.writeInt(file.getValue().length);
            out.write(file.getValue());
        }
        return bytes.toByteArray();
    }

    /** Loads the rules. Their classes come before any of the same name on the class path, such as an earlier build's. */
    KieBase load() {
        return Drools.load(models, new ClassLoader(CompiledRules.class.getClassLoader()) {
            @Override
            protected synchronized Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
                byte[] code = classes.get(name.replace('.', '/') + ".class");
                if (code == null) {
                    return super.loadClass(name, resolve);
                }
                Class<?> loaded = findLoadedClass(name);
                return loaded != null ? loaded : defineClass(name, code, 0, code.length);
            }

            // Drools reads a class file to learn the order of its fields.
            @Override
            public @Nullable InputStream getResourceAsStream(String path) {
                byte[] code = classes.get(path);
                return code == null ? super.getResourceAsStream(path) : new ByteArrayInputStream(code);
            }
        });
    }
}
