package gearwise.design.read;

import java.io.IOException;
import java.util.function.Consumer;

/** The designs of a source, as nodes. Making one checks the whole source, so that a bad file gives no design at all. */
interface Drafts {

    int count();

    void forEach(Consumer<Draft> sink) throws IOException;
}
