package dev.jyew.spring;

import org.springframework.beans.factory.ObjectProvider;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnProperty;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.io.ResourceLoader;
import org.springframework.web.servlet.HandlerMapping;

/** The starter's beans. The ones for Bean Validation and Spring Security exist only where those are on the class path. */
@AutoConfiguration
@ConditionalOnWebApplication(type = ConditionalOnWebApplication.Type.SERVLET)
@ConditionalOnClass(name = "org.springframework.web.servlet.DispatcherServlet")
@EnableConfigurationProperties(JyewProperties.class)
class JyewAutoConfiguration {
    @Bean
    SiteRoutes jyewSiteRoutes(JyewProperties properties, ResourceLoader resources, ObjectProvider<RenderedApp> app) {
        Site site = new Site(properties.site(), resources);
        return new SiteRoutes(site, new Pages(site, app.getIfAvailable(), properties.render()), properties.apiPaths());
    }

    @Bean
    HandlerMapping jyewSiteFiles(SiteRoutes routes) {
        return routes.files();
    }

    @Bean
    SiteRoutes.Fallback jyewPageFallback(SiteRoutes routes) {
        return routes.new Fallback();
    }

    @Bean
    @ConditionalOnProperty(name = "jyew.field-errors", matchIfMissing = true)
    FieldErrorAdvice jyewFieldErrorAdvice(JyewProperties properties) {
        return new FieldErrorAdvice(properties.invalidStatus());
    }

    @Configuration(proxyBeanMethods = false)
    @ConditionalOnClass(name = "jakarta.validation.ConstraintViolationException")
    @ConditionalOnProperty(name = "jyew.field-errors", matchIfMissing = true)
    static class WithValidation {
        @Bean
        ValidatedControllerAdvice jyewValidatedControllerAdvice(FieldErrorAdvice advice) {
            return new ValidatedControllerAdvice(advice);
        }
    }

    @Configuration(proxyBeanMethods = false)
    @ConditionalOnClass(name = "org.springframework.security.web.csrf.CsrfToken")
    @ConditionalOnProperty(name = "jyew.csrf-cookie", matchIfMissing = true)
    static class WithSecurity {
        @Bean
        CsrfCookieFilter jyewCsrfCookieFilter() {
            return new CsrfCookieFilter();
        }
    }
}
