company: {name: Strojírna}
stock: {kerf: 2, end_loss: 50, min_remnant: 200}
