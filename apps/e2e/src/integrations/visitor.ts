/** As much of a browser as signing in through a provider takes: cookies for each host, and redirects. */
export class Visitor {
  private readonly cookies = new Map<string, Map<string, string>>();

  async fetch(url: string, { headers, ...request }: RequestInit = {}) {
    const { hostname } = new URL(url);
    const jar = this.cookies.get(hostname) ?? new Map<string, string>();
    const cookie = [...jar].map((pair) => pair.join('=')).join('; ');
    const response = await fetch(url, {
      ...request,
      headers: { ...(headers as object), cookie },
      redirect: 'manual',
    });
    for (const line of response.headers.getSetCookie()) {
      const [, name, value] = /^([^=]+)=([^;]*)/.exec(line)!;
      if (value) jar.set(name!, value);
      else jar.delete(name!);
    }
    this.cookies.set(hostname, jar);
    return response;
  }

  /** Where a URL redirects to. The provider's one form is sent as soon as it shows. */
  async step(url: string) {
    const response = await this.fetch(url, { method: url.includes('/interaction/') ? 'POST' : 'GET' });
    const [location, text] = [response.headers.get('location'), await response.text()];
    if (location === null) throw new Error(`${url} answered ${response.status}: ${text}`);
    return new URL(location, url).href;
  }

  /** Goes to the provider and through it, and gives the URL by which it is sent back. */
  async approach(httpUrl: string, next = '/') {
    let url = await this.step(`${httpUrl}/sso/start?next=${encodeURIComponent(next)}`);
    while (!url.startsWith(httpUrl)) url = await this.step(url);
    return url;
  }
}
