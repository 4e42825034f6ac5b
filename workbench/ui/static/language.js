// The language that the user has chosen with any switch, or else the browser's. A cookie holds it, since the app's own
// pages are drawn by the server.

const LANGUAGE = "prim-language";

function wantedLanguage() {
  const remembered = new RegExp(`${LANGUAGE}=(ar|en)`).exec(document.cookie)?.[1] ?? document.primLanguage;
  return remembered ?? (navigator.language.startsWith("ar") ? "ar" : "en");
}

function chooseLanguage(language) {
  document.primLanguage = language; // for a browser that keeps no cookies
  document.cookie = `${LANGUAGE}=${language}; path=/; max-age=31536000; samesite=strict`;
  window.dispatchEvent(new Event(LANGUAGE));
}

