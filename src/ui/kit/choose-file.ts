/** Shows the browser's file chooser. */
export function chooseFile(onChosen: (file: File) => void, accept = ''): void {
  const input = Object.assign(document.createElement('input'), { type: 'file', accept });
  input.onchange = () => {
    const file = input.files?.item(0);
    if (file) onChosen(file);
  };
  input.click();
}
