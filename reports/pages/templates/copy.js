// Without this script the buttons stay hidden, and the same text can be copied by hand.
for (const share of document.querySelectorAll(".share")) {
  const [button, status, details, text] = ["button", "[role=status]", "details", "textarea"].map((part) =>
    share.querySelector(part),
  );
  button.hidden = false;
  button.addEventListener("click", async () => {
    try {
      await navigator.clipboard.writeText(text.value);
      status.textContent = "Copied.";
    } catch {
      details.open = true;
      text.select();
      status.textContent = document.execCommand("copy") ? "Copied." : "Selected below: press Ctrl+C.";
    }
  });
}
