package gearwise.web;

import gearwise.report.html.Stylesheets;
import org.springframework.context.annotation.Configuration;
import org.springframework.http.CacheControl;
import org.springframework.web.servlet.config.annotation.ResourceHandlerRegistry;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;

/** Serves the reports' own stylesheet, which their components need on a page too. */
@Configuration(proxyBeanMethods = false)
class StaticFiles implements WebMvcConfigurer {
    @Override
    public void addResourceHandlers(ResourceHandlerRegistry registry) {
        String folder = Stylesheets.COMPONENTS.substring(0, Stylesheets.COMPONENTS.lastIndexOf('/') + 1);
        registry.addResourceHandler("/report/*.css")
                .addResourceLocations("classpath:/" + folder)
                .setCacheControl(CacheControl.noCache());
    }
}
