package dev.jyew.spring;

import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.core.Ordered;
import org.springframework.web.HttpRequestHandler;
import org.springframework.web.servlet.HandlerExceptionResolver;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.NoHandlerFoundException;
import org.springframework.web.servlet.handler.AbstractHandlerMapping;
import org.springframework.web.servlet.resource.NoResourceFoundException;
import org.springframework.web.util.UrlPathHelper;

/**
 * Decides which requests the site answers. Controllers come first, then the site's files, then Spring's static resources. A
 * page request that none of them answers gets the app, whose router knows the rest.
 */
final class SiteRoutes {
    private final Site site;
    private final Pages pages;
    private final List<String> apiPaths;

    SiteRoutes(Site site, Pages pages, List<String> apiPaths) {
        this.site = site;
        this.pages = pages;
        this.apiPaths =
                apiPaths.stream().map(path -> path.replaceFirst("/?$", "/")).toList();
    }

    private static String pathOf(HttpServletRequest request) {
        return UrlPathHelper.defaultInstance.getPathWithinApplication(request);
    }

    private static boolean isRead(HttpServletRequest request) {
        return request.getMethod().matches("GET|HEAD");
    }

    /** Whether a person or a crawler asks, and not a script, an image tag or a render that wants data. */
    private static boolean wantsPage(HttpServletRequest request) {
        String accept = Objects.toString(request.getHeader("Accept"), "*/*");
        String mode = Objects.toString(request.getHeader("Sec-Fetch-Mode"), "navigate");
        return isRead(request)
                && request.getHeader(Pages.FROM_RENDER) == null
                && (accept.contains("text/html")
                        || (accept.equals("*/*")
                                && mode.equals("navigate")
                                && SiteFile.typeOf(request.getRequestURI()).isEmpty()));
    }

    /** Finds the site's files. */
    AbstractHandlerMapping files() {
        AbstractHandlerMapping mapping = new AbstractHandlerMapping() {
            @Override
            protected @Nullable HttpRequestHandler getHandlerInternal(HttpServletRequest request) {
                String path = pathOf(request);
                if (!isRead(request)) {
                    return null;
                } else if (path.matches("/?|/index\\.html")
                        && pages.areRendered()
                        && request.getHeader(Pages.FROM_RENDER) == null) {
                    return pages;
                }
                return site.find(path)
                        .or(() -> pages.areRendered()
                                ? Optional.empty()
                                : site.find(path.replaceFirst("/?$", "/index.html")))
                        .orElse(null);
            }
        };
        mapping.setOrder(Ordered.LOWEST_PRECEDENCE - 2);
        return mapping;
    }

    /** Answers with the page in place of a 404. It comes before the application's own handlers of exceptions. */
    final class Fallback implements HandlerExceptionResolver, Ordered {
        @Override
        public int getOrder() {
            return Ordered.HIGHEST_PRECEDENCE;
        }

        @Override
        public @Nullable ModelAndView resolveException(
                HttpServletRequest request, HttpServletResponse response, @Nullable Object handler, Exception error) {
            if (!(error instanceof NoResourceFoundException || error instanceof NoHandlerFoundException)
                    || !pages.hasShell()
                    || !wantsPage(request)
                    || apiPaths.stream().anyMatch((pathOf(request) + "/")::startsWith)) {
                return null;
            }
            try {
                pages.handleRequest(request, response);
                return new ModelAndView();
            } catch (IOException | ServletException failed) {
                throw new IllegalStateException(failed);
            }
        }
    }
}
