// The home page is drawn by the server, so a change of language loads it again.
document.querySelector(".language").addEventListener("click", ({ target }) => {
  chooseLanguage(target.dataset.language);
  location.reload();
});
