package gearwise.web.api;

import gearwise.Gearwise;
import gearwise.advisor.Advisor;
import gearwise.design.read.DesignSchema;
import gearwise.report.Trees;
import gearwise.text.Language;
import gearwise.text.Resources;
import gearwise.units.UnitSystem;
import io.swagger.v3.core.util.Json31;
import io.swagger.v3.oas.models.Components;
import io.swagger.v3.oas.models.OpenAPI;
import java.io.IOException;
import java.util.Map;
import java.util.Objects;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Lazy;
import org.yaml.snakeyaml.Yaml;

/** The OpenAPI document: the routes as {@code openapi.yaml} describes them, and the design file's own schema. */
@Configuration(proxyBeanMethods = false)
class ApiDescription {
    @Bean
    @Lazy
    OpenAPI openApi(Gearwise gearwise) throws IOException {
        // The mapper of the OpenAPI model would not resolve the aliases.
        Object tree = new Yaml().load(Resources.text("gearwise/web/openapi.yaml"));
        OpenAPI api = Json31.mapper().convertValue(tree, OpenAPI.class);
        Advisor advisor = gearwise.advisor();
        Map<String, Object> schema =
                DesignSchema.of(advisor.vocabulary(), advisor.texts(Language.EN, UnitSystem.METRIC));
        String definitions = Trees.json(Map.of("schemas", Objects.requireNonNull(schema.get("$defs"))))
                .replace("#/$defs/", "#/components/schemas/");
        Json31.mapper().readValue(definitions, Components.class).getSchemas().forEach(api.getComponents()::addSchemas);
        return api;
    }
}
