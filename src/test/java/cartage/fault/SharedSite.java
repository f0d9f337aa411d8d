package cartage.fault;

import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ParameterContext;
import org.junit.jupiter.api.extension.support.TypeBasedParameterResolver;

/** Gives every test the same {@link Site}, since a process takes seconds to start. */
final class SharedSite extends TypeBasedParameterResolver<Site> implements AfterEachCallback {
  @Override
  public Site resolveParameter(ParameterContext parameter, ExtensionContext context) {
    return site(context);
  }

  /** A failed test must not fail the next ones. */
  @Override
  public void afterEach(ExtensionContext context) {
    if (context.getExecutionException().isPresent()) {
      Site site = site(context);
      context
          .getExecutionException()
          .orElseThrow()
          .addSuppressed(new AssertionError(site.toString()));
      context.getRoot().getStore(ExtensionContext.Namespace.GLOBAL).remove(Site.class);
      site.close();
    }
  }

  private static Site site(ExtensionContext context) {
    return context
        .getRoot()
        .getStore(ExtensionContext.Namespace.GLOBAL)
        .computeIfAbsent(Site.class);
  }
}
